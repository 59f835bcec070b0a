// Formatting, by the printer of `lineup fmt`. There is one house style, so options are ignored.
#include "features/Features.h"
#include "source/TextChange.h"
#include "syntax/Printer.h"

namespace lineup::lsp {

std::vector<TextEdit> formatDocument(const DocumentView& document) {
  const std::optional<std::string> formatted =
      syntax::format(document.tree, document.source.text());
  if (!formatted) return {};
  const TextChange change(document.source.text(), *formatted);
  if (change.empty()) return {};
  return {{document.rangeOf(syntax::Span{change.begin, change.oldEnd()}),
           std::string(change.inserted)}};
}

} // namespace lineup::lsp
