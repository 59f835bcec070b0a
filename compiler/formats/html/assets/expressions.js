// Shows the compiler's one-line expressions with names for codes and words for operators.

const spelledName = /[\p{L}\p{M}\p{N}_]+|`(?:[^`\\]|\\.)*`/u.source;
/** Captures, so that splitting an expression keeps its tokens. */
const expressionToken = new RegExp(
  `(<->|->|(?:${spelledName})(?:\\.(?:${spelledName}|\\*))?)`,
  'u',
);

const operatorWords = new Map([
  ['and', 'and'],
  ['or', 'or'],
  ['not', 'not'],
  ['->', 'requires'],
  ['<->', 'exactly when'],
  ['oneof', 'exactly one of'],
  ['atleast', 'at least'],
  ['atmost', 'at most'],
]);
const specificationsBySpelling = new Map(report.specifications.map((s) => [s.spelling, s]));
const categoriesByWildcard = new Map(report.categories.map((c) => [`${c.spelling}.*`, c]));
const conditionsBySpelling = new Map(report.conditions.map((c) => [c.spelling, c]));

/** @param {string} source */
function expression(source) {
  const tokens = source.split(expressionToken);
  // A bound, as in `atmost(1, a, b)`, reads better before the bracket: "at most 1 (a, b)".
  tokens.forEach((token, at) => {
    if (token !== 'atleast' && token !== 'atmost') return;
    tokens[at + 1] = `${tokens[at + 2] ?? ''} (`;
    tokens[at + 2] = tokens[at + 3] = '';
  });
  return element('span.expression', tokens.map(drawToken));
}

/** @param {string} token */
function drawToken(token) {
  const operator = operatorWords.get(token);
  if (operator) return element('b', `${word(operator)} `);
  const specification = specificationsBySpelling.get(token);
  if (specification) return chip(specification);
  const category = categoriesByWildcard.get(token);
  if (category) return element('span.chip', [element('small', nameOf(category)), word('any')]);
  const condition = conditionsBySpelling.get(token);
  if (!condition) return token;
  return element('span.chip.condition', condition.id, { title: condition.expression });
}

/** @param {Specification} specification */
function chip(specification) {
  const category = element('small', nameOf(report.categories[specification.category]));
  const name = element('bdi', nameOf(specification));
  return element('span.chip', [category, name], { title: specification.spelling });
}

/** @param {Specification} specification */
function specificationWords(specification) {
  const category = report.categories[specification.category];
  return [specification.spelling, ...wordsOf(specification), ...allTexts(category.name)];
}

/** @param {string} source */
function expressionWords(source = '') {
  const named = source.split(expressionToken).map((token) => specificationsBySpelling.get(token));
  return [source, ...named.flatMap((each) => (each ? specificationWords(each) : []))];
}
