// What all named things of a model have in common: an id, texts and a place in the source.
#pragma once

#include "source/SourceRange.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lineup {

struct Translation {
  /// As written (`de`, `de-CH`). A plain string has its file's `language`, or else none.
  std::string language;
  std::string text;

  bool operator==(const Translation&) const = default;
};

/// A text in one or several languages, as written: the first is primary. Empty when not given.
struct Text {
  std::vector<Translation> translations;

  bool empty() const { return translations.empty(); }
  std::string_view primary() const {
    return empty() ? std::string_view() : std::string_view(translations.front().text);
  }
  bool operator==(const Text&) const = default;
};

struct Entity {
  std::string id;      ///< The name in the source, unescaped and in NFC; also the STEP id.
  SourceRange idRange; ///< That name where it is declared: the place of a finding.
  SourceRange range;   ///< The whole declaration.
  Text name;           ///< The `name` attribute. Never set for an instance.
  Text description;
  std::optional<std::string> version; ///< Never set for a category or an instance.
};

/// A mention of an entity: what it bound to, and where it stands.
template <typename Id>
struct Mention {
  Id id;
  SourceRange range;
};

template <typename Id>
std::vector<Id> idsOf(const std::vector<Mention<Id>>& mentions) {
  std::vector<Id> ids;
  ids.reserve(mentions.size());
  for (const Mention<Id>& mention : mentions) ids.push_back(mention.id);
  return ids;
}

} // namespace lineup
