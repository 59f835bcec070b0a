// Search: every word must occur, in any of the model's languages, whatever its case and accents.

/** @param {string} text */
function fold(text) {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** @param {string} query */
function termsOf(query) {
  return fold(query).split(/\s+/).filter(Boolean);
}

/** @param {Translations | undefined} translations */
function allTexts(translations = []) {
  return translations.map(([, text]) => text);
}

/** @param {Entity} entity */
function wordsOf(entity) {
  return [entity.id, ...allTexts(entity.name), ...allTexts(entity.description)];
}

/** @type {WeakMap<object, string>} */
const foldedTexts = new WeakMap();

/**
 * An item's text is gathered and folded once, at the first search.
 * @template {object} T
 * @param {T} item
 * @param {(item: T) => (string | undefined)[]} words
 */
function searchText(item, words) {
  let text = foldedTexts.get(item);
  if (text === undefined) foldedTexts.set(item, (text = fold(words(item).join('\n'))));
  return text;
}

/**
 * @template {object} T
 * @param {T} item
 * @param {(item: T) => (string | undefined)[]} words
 */
function matches(item, words) {
  return view.terms.every((term) => searchText(item, words).includes(term));
}

/**
 * @template {object} T
 * @param {T[]} items
 * @param {(item: T) => (string | undefined)[]} words
 */
function matching(items, words) {
  return items.filter((item) => matches(item, words));
}
