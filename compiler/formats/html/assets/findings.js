// What `lineup check` found, errors first.

const findingsBySeverity = ['error', 'warning'].flatMap((severity) =>
  report.findings.filter((finding) => finding.severity === severity),
);

/** @returns {Drawing} */
function drawFindings() {
  if (report.findings.length === 0) {
    return { count: 0, content: [element('p.card.clean', word('No errors and no warnings.'))] };
  }
  const found = matching(findingsBySeverity, ({ code, message, place, notes }) => [
    code,
    message,
    place,
    ...notes.map((note) => note.message),
  ]);
  const list = paged(element('ul.card.findings'), found, findingItem, branchesPerPage);
  return { count: found.length, content: [list] };
}

/** @param {Finding} finding */
function findingItem({ severity, code, message, place, notes }) {
  const note = (/** @type {Remark} */ each) =>
    element('li', [each.message, ' ', each.place && element('code', each.place)]);
  return element('li', [
    badge(severity, severity),
    element(
      'div',
      [
        element('p', message),
        element('code', joined([place, code], ' · ')),
        paged(element('ul.notes'), notes, note, 8),
      ],
      { lang: 'en' },
    ),
  ]);
}
