// Trees that fold. The style sheet lays one out as a diagram or as an indented outline.

/**
 * @typedef {object} TreeNode Nodes may share their children.
 * @property {string} kind
 * @property {string} name
 * @property {() => Child[]} draw
 * @property {() => (string | undefined)[]} [words] What a search looks at.
 * @property {TreeNode[]} children
 */

const branchesPerPage = 40;
const unfoldedOnPaper = 3000;

/**
 * @param {'diagram' | 'outline'} layout
 * @param {TreeNode[]} roots
 */
function tree(layout, roots) {
  return element(`div.${layout}`, branches(roots, openLevels(roots)));
}

/**
 * As many levels start open as fit a budget of nodes.
 * @param {TreeNode[]} roots
 */
function openLevels(roots) {
  const width = view.printing ? rowsOnPaper : branchesPerPage;
  let budget = view.printing ? unfoldedOnPaper : rowsPerPage;
  let level = roots.slice(0, width);
  for (let depth = 0; ; ++depth) {
    budget -= level.reduce((sum, node) => sum + Math.min(width, node.children.length), 0);
    if (budget < 0 || level.length === 0) return depth;
    level = level.flatMap((node) => node.children.slice(0, width));
  }
}

/**
 * @param {TreeNode[]} nodes
 * @param {number} levels
 * @returns {HTMLElement}
 */
function branches(nodes, levels) {
  return paged(element('ul'), nodes, (node) => branch(node, levels), branchesPerPage);
}

/**
 * @param {TreeNode} node
 * @param {number} levels
 */
function branch(node, levels) {
  const box = element(`div.node.${node.kind}`, node.draw());
  const item = element('li', box);
  if (node.children.length === 0) return item;

  const toggle = element('button.fold', [], { type: 'button', 'aria-label': node.name });
  /** @param {boolean} open */
  function setOpen(open) {
    toggle.setAttribute('aria-expanded', String(open));
    toggle.textContent = open ? '−' : '+';
    item.replaceChildren(box, ...(open ? [branches(node.children, levels - 1)] : []));
  }
  toggle.onclick = () => {
    setOpen(item.childElementCount === 1);
    toggle.focus();
  };
  box.append(toggle);
  setOpen(levels > 0);
  return item;
}

/**
 * A tree cut down to the nodes that match the search, with what is above and below them.
 * @param {'diagram' | 'outline'} layout
 * @param {TreeNode[]} roots
 * @param {number} total What to count when there is no search.
 * @returns {Drawing}
 */
function searchedTree(layout, roots, total) {
  let count = 0;
  /** @type {(nodes: TreeNode[]) => TreeNode[]} */
  const prune = (nodes) =>
    nodes.flatMap((node) => {
      const children = prune(node.children);
      if (!matches(node, () => node.words?.() ?? [])) {
        return children.length > 0 ? [{ ...node, children }] : [];
      }
      ++count;
      return [node];
    });
  const searching = view.terms.length > 0;
  const content = [element('div.card', tree(layout, searching ? prune(roots) : roots))];
  return { count: searching ? count : total, content };
}
