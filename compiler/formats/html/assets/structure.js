// What products are made of: the diagram of components, the parts, and what was built.

/** @param {Conditional} item */
function applicability({ for: scope, when }) {
  const clauses = [
    scope !== undefined && `${word('for')} ${nameOf(report.classes[scope])}`,
    when && element('span', [word('when'), ' ', expression(when)]),
  ];
  return clauses.some(Boolean) && element('p.facts', joined(clauses, ' '));
}

/**
 * @param {string} kind
 * @param {Entity & Conditional} item
 * @param {() => Child[]} heading
 * @param {TreeNode[]} children
 * @returns {TreeNode}
 */
function structureNode(kind, item, heading, children) {
  return {
    kind,
    name: item.id,
    words: () => [...wordsOf(item), ...expressionWords(item.when)],
    draw: () => [...heading(), applicability(item), description(item)],
    children,
  };
}

/**
 * @param {Component} component
 * @returns {TreeNode}
 */
function componentNode(component) {
  const heading = () => [label(component), component.optional && badge('optional')];
  return structureNode('component', component, heading, [
    ...pick(report.solutions, component.solutions).map(solutionNode),
    ...pick(report.components, component.components).map(componentNode),
  ]);
}

/** @param {Solution} solution */
function solutionNode(solution) {
  return structureNode('solution', solution, () => [label(solution)], [
    ...pick(report.uses, solution.uses).map(useNode),
    ...pick(report.components, solution.components).map(componentNode),
  ]);
}

/**
 * @param {Use} use
 * @returns {TreeNode}
 */
function useNode(use) {
  const part = report.parts[use.part];
  const finals = pick(report.finals, use.finals).map(finalNode);
  const node = structureNode('use', use, () => [quantity(use), label(part)], finals);
  return { ...node, words: () => [use.id, ...wordsOf(part), ...expressionWords(use.when)] };
}

/**
 * The finished parts stand inside the box, which keeps the diagram narrow.
 * @param {Final} final
 * @returns {TreeNode}
 */
function finalNode(final) {
  const node = structureNode('final', final, () => finalText(final), []);
  const results = pick(report.uses, final.uses).map(useNode);
  return {
    ...node,
    words: () => [node, ...results].flatMap((each) => each.words?.() ?? []),
    draw: () => [...node.draw(), ...results.map((each) => element('div.result', each.draw()))],
  };
}

/** @param {Final} final */
function finalText(final) {
  const finishes = final.finishes.map(({ part, instance, text }) => {
    if (part !== undefined) return nameOf(report.parts[part]);
    return instance === undefined ? textOf(text) : report.instances[instance].id;
  });
  return [label(final), element('p.facts', `${final.status}: ${finishes.join(', ')}`)];
}

const componentTree = pick(report.components, report.topComponents).map(componentNode);

/** @returns {Drawing} */
function drawStructure() {
  const { count, content } = searchedTree('diagram', componentTree, report.components.length);
  const kinds = { component: 'component', solution: 'solution', use: 'part', final: 'finish' };
  const key = Object.entries(kinds).map(([kind, english]) =>
    element('li', [element(`span.swatch.${kind}`), word(english)]),
  );
  return { count, content: [element('div.tools', element('ul.legend', key)), ...content] };
}

/** @returns {Drawing} */
function drawParts() {
  const found = matching(report.parts, wordsOf);
  const makeUp = (/** @type {Part} */ part) =>
    joined(
      [
        ...pick(report.uses, part.uses).map((use) =>
          element('span', [quantity(use), nameOf(report.parts[use.part])]),
        ),
        ...pick(report.parts, part.madeFrom).map(
          (source) => `${word('made from')} ${nameOf(source)}`,
        ),
      ],
      ', ',
    );
  const list = table(
    ['Part', 'Kind', 'Version', 'Consists of'].map(word),
    found,
    (part) => [[label(part), description(part)], word(part.kind), part.version, makeUp(part)],
    40,
  );
  return { count: found.length, content: [element('div.card.parts', list)] };
}

/**
 * @param {{instance: number, place?: string}} containment
 * @returns {TreeNode}
 */
function instanceNode({ instance: index, place }) {
  const instance = report.instances[index];
  const { serial, lot, inventory } = instance;
  const realized = report.products[instance.product ?? -1] ?? report.parts[instance.part ?? -1];
  const numbers = () =>
    Object.entries({ serial, lot, inventory }).map(
      ([english, number]) =>
        number && element('span', [word(english), ' ', element('code', number)]),
    );
  return {
    kind: 'instance',
    name: instance.id,
    words: () => [
      serial,
      lot,
      inventory,
      place,
      ...wordsOf(instance),
      ...(realized ? wordsOf(realized) : []),
    ],
    draw: () => [
      label(instance),
      element('p.facts', joined([realized && nameOf(realized), ...numbers()], ' · ')),
      description(instance),
      place && element('small', place),
    ],
    children: instance.contents.map(instanceNode),
  };
}

const instanceTree = report.topInstances.map((instance) => instanceNode({ instance }));

function drawInstances() {
  return searchedTree('outline', instanceTree, report.instances.length);
}
