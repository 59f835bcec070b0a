// Each piece starts at a guess: a line that looks like the start of a declaration. The parser of
// the piece before settles whether the guess was right, by arriving there between two statements of
// the file. If it does not, it parses on, and the guess's work is thrown away.
#include "syntax/parsing/Pieces.h"

#include "support/Parallel.h"
#include "syntax/parsing/BodyParser.h"
#include "syntax/parsing/TreeSplicer.h"

#include <algorithm>

namespace lineup::syntax {
namespace {

struct Stretch {
  uint32_t begin;
  Tree tree = {};
  /// Where its parser stopped: at the start of a later piece, or at the end of the text.
  uint32_t end = 0;
};

std::vector<Stretch> guessPieces(std::string_view text, size_t count) {
  std::vector<Stretch> pieces{{0}};
  size_t lineEnd = 0;
  for (size_t index = 1; index < count; ++index) {
    lineEnd = std::max(lineEnd, text.size() / count * index);
    // Only a line that is not indented, and starts with a letter, is worth scanning.
    while ((lineEnd = text.find('\n', lineEnd)) < text.size() - 1) {
      const auto begin = static_cast<uint32_t>(++lineEnd);
      if (text[begin] < 'a' || text[begin] > 'z') continue;
      if (!Grammar::ofThisThread().leads(Body::File, Scanner(text, begin).next().type)) continue;
      pieces.push_back({begin});
      break;
    }
  }
  return pieces;
}

} // namespace

Tree parseInPieces(std::string_view text, unsigned jobs, size_t leastPieceBytes) {
  std::vector<Stretch> pieces =
      guessPieces(text, std::min<size_t>(jobs, text.size() / leastPieceBytes));
  parallelFor(pieces.size(), jobs, [&](size_t index) {
    Stretch& piece = pieces[index];
    size_t next = index + 1;
    piece.end =
        BodyParser(text, piece.begin, {OpenBody()}, piece.tree, false).run([&](uint32_t offset) {
          while (next < pieces.size() && pieces[next].begin < offset) ++next;
          return next < pieces.size() && pieces[next].begin == offset;
        });
  });

  Stretch& whole = pieces.front();
  for (Stretch& piece : std::span(pieces).subspan(1)) {
    if (piece.begin != whole.end) continue;
    // The piece before has looked ahead, and may have met comments that belong to this one.
    const TreeSplicer splicer({piece.begin, UINT32_MAX}, 0);
    splicer.splice(whole.tree, piece.tree);
    splicer.spliceRecords(whole.tree, piece.tree);
    whole.tree.unbalanced = whole.tree.unbalanced || piece.tree.unbalanced;
    whole.end = piece.end;
  }
  return std::move(whole.tree);
}

} // namespace lineup::syntax
