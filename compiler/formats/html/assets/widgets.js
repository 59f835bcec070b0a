// Building blocks. A model's text reaches the page only as text nodes and attribute values, and no
// list is drawn further than the reader asks, so the page's size does not follow the model's.

/** @typedef {Node | string | false | undefined} Child */
/** @typedef {{count: number, content: Child[]}} Drawing What matches the search in a section. */

const rowsPerPage = 150;
const rowsOnPaper = 20000;

/**
 * @param {string} selector A tag and its classes: 'span.badge.error'.
 * @param {Child | Child[]} children
 * @param {Record<string, string>} attributes
 */
function element(selector, children = [], attributes = {}) {
  const [tag, ...classes] = selector.split('.');
  const created = document.createElement(tag);
  if (classes.length > 0) created.className = classes.join(' ');
  for (const [key, value] of Object.entries(attributes)) created.setAttribute(key, value);
  return append(created, [children].flat());
}

/**
 * @param {HTMLElement} parent
 * @param {Child[]} children
 */
function append(parent, children) {
  for (const child of children) if (child) parent.append(child);
  return parent;
}

/**
 * @param {Child[]} items
 * @param {string} separator
 */
function joined(items, separator) {
  return items.filter(Boolean).flatMap((item, index) => (index > 0 ? [separator, item] : [item]));
}

/**
 * @param {string} english
 * @param {string} tone
 */
function badge(english, tone = 'plain') {
  return element(`span.badge.${tone}`, word(english));
}

/**
 * The name, with the id beside it if that says something else.
 * @param {Entity} entity
 */
function label(entity) {
  const name = nameOf(entity);
  const id = name === entity.id ? [] : [' ', element('code', entity.id)];
  return element('span.label', [element('bdi', name), ...id]);
}

/** @param {Entity} entity */
function description(entity) {
  return entity.description && element('p.description', textOf(entity.description));
}

/** @param {Amount} amount */
function quantity({ quantity: number, unit }) {
  return element('span.quantity', `${formatDecimal(number)} ${unit === 'each' ? '×' : unit}`);
}

/**
 * Fills a list or a table body with its first items, and a button that adds more.
 * @template T
 * @param {HTMLElement} parent
 * @param {T[]} items
 * @param {(item: T, index: number) => Child | Child[]} draw
 */
function paged(parent, items, draw, pageSize = rowsPerPage) {
  const button = element('button', word('Show more'), { type: 'button' });
  const rest = element('span');
  const more =
    parent.tagName === 'TBODY'
      ? element('tr.more', element('td', [button, rest], { colspan: '1000' }))
      : element('li.more', [button, rest]);
  let shown = 0;

  /** @param {number} count */
  function show(count) {
    more.remove();
    const end = Math.min(items.length, shown + count);
    for (; shown < end; ++shown) append(parent, [draw(items[shown], shown)].flat());
    rest.textContent = `${formatNumber(items.length - shown)} ${word('not shown')}`;
    if (shown < items.length) parent.append(more);
  }

  button.onclick = () => {
    const last = more.previousElementSibling;
    show(Math.max(pageSize, shown));
    // The keyboard goes on from the first new item.
    if (last?.nextElementSibling instanceof HTMLElement) focusOn(last.nextElementSibling);
  };
  show(view.printing ? rowsOnPaper : pageSize);
  return parent;
}

/** @param {HTMLElement} target Takes the focus without becoming a tab stop. */
function focusOn(target) {
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
}

/**
 * @template T
 * @param {Child[]} headings
 * @param {T[]} items
 * @param {(item: T) => (Child | Child[])[]} cells
 */
function table(headings, items, cells, pageSize = rowsPerPage) {
  const head = headings.map((heading) => element('th', heading, { scope: 'col' }));
  const row = (/** @type {T} */ item) =>
    element(
      'tr',
      cells(item).map((c) => element('td', c)),
    );
  return element('table', [
    head.length > 0 && element('thead', element('tr', head)),
    paged(element('tbody'), items, row, pageSize),
  ]);
}

/**
 * A card whose body is drawn when it is first opened.
 * @param {Child[]} summary
 * @param {() => Child[]} body
 * @param {boolean} open
 */
function disclosure(summary, body, open) {
  const details = element('details.card', element('summary', summary));
  const fill = () => details.childElementCount === 1 && append(details, body());
  details.addEventListener('toggle', fill);
  if (open || view.printing) {
    details.setAttribute('open', '');
    fill();
  }
  return details;
}
