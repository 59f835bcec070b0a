// Builds the text of a hover or a completion's documentation, as Markdown or as plain text.
// All that it is given is text: nothing in it can become a link, an image or HTML.
#pragma once

#include "protocol/Protocol.h"

#include <span>
#include <string_view>

namespace lineup::lsp {

class MarkupBuilder {
public:
  explicit MarkupBuilder(bool markdown) { markup_.isMarkdown = markdown; }

  /// Lineup source.
  void code(std::string_view source);

  /// Does nothing for an empty text.
  void paragraph(std::string_view text);

  /// Does nothing without items. Of `total` items, those that are not shown are counted.
  void list(std::string_view heading, std::span<const std::string> items, size_t total = 0);

  /// The most items that a list shows.
  static constexpr size_t kMostItems = 40;

  Markup take() { return std::move(markup_); }

private:
  void startBlock();
  void text(std::string_view text);

  Markup markup_;
};

} // namespace lineup::lsp
