// Fuzzes everything that reads source: decoding, parsing, the structure checks, the formatter and
// the services for editors.
#include "Support.h"

#include "sema/Compilation.h"
#include "source/Encoding.h"
#include "syntax/Expectation.h"
#include "syntax/Parser.h"
#include "syntax/Printer.h"
#include "syntax/parsing/Pieces.h"

namespace lineup::fuzz {
namespace {

void checkFormatting(const syntax::Tree& tree, const std::string& text) {
  const std::optional<std::string> once = syntax::format(tree, text);
  if (!once) return;
  const syntax::Tree again = syntax::parse(*once);
  require(syntax::format(again, *once) == once, "formatting is stable");
  require(syntax::print(again) == syntax::print(tree), "formatting keeps the meaning");
}

/// The edit removes what lies between the last two `@`, so that the fuzzer can steer it.
void checkEditing(syntax::Tree tree, const std::string& text) {
  const size_t second = text.rfind('@');
  if (second == std::string::npos || second == 0) return;
  const size_t first = std::min(text.rfind('@', second - 1), second);
  const std::string edited = text.substr(0, first) + text.substr(second + 1);
  syntax::Tree fresh = syntax::parse(edited);
  syntax::expectationAt(fresh, edited, static_cast<uint32_t>(first));

  const syntax::Tree original = tree;
  syntax::reparse(tree, text, edited);
  require(tree == fresh, "a deletion gives the tree of a fresh parse");
  syntax::reparse(fresh, edited, text);
  require(fresh == original, "an insertion gives the tree of a fresh parse");
}

} // namespace
} // namespace lineup::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace lineup;
  const std::string text = decodeText(std::string(fuzz::asText(data, size))).text;
  const syntax::Tree tree = syntax::parse(text);
  fuzz::checkFormatting(tree, text);
  fuzz::checkEditing(tree, text);
  fuzz::require(tree.unbalanced || syntax::parseInPieces(text, 2, 1) == tree,
                "threads give the same tree");
  const auto compilation = compileText("fuzz.lineup", text, {.indexReferences = true});
  fuzz::require(tree.errors.empty() || compilation->diagnostics.hasErrors(), "errors are reported");
  return 0;
}
