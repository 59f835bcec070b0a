// Decodes a text file piece by piece, and settles its separator from its first lines.
#include "formats/sheet/CsvFile.h"

#include "formats/ReadFailure.h"
#include "formats/TextStream.h"
#include "formats/sheet/CsvParser.h"
#include "support/Strings.h"

#include <algorithm>

namespace lineup::sheet {
namespace {

/// On a tie the earlier wins: a comma is the likeliest to stand inside a cell.
constexpr std::string_view kSeparators = "\t;|,";

/// The separator that a first line such as `sep=;` names.
std::optional<char> declaredSeparator(std::string_view text) {
  constexpr std::string_view kKey = "sep=";
  if (text.starts_with('"')) text.remove_prefix(1);
  if (text.size() <= kKey.size() || asciiLower(text.substr(0, kKey.size())) != kKey)
    return std::nullopt;
  const char separator = text[kKey.size()];
  if (separator != '\t' && (separator <= ' ' || separator >= '\x7F')) return std::nullopt;
  return separator;
}

/// As far as `text` can be read with this separator.
std::vector<Row> trySeparator(std::string_view text, char separator) {
  CsvParser parser([&] { return std::exchange(text, {}); }, separator, {});
  std::vector<Row> rows;
  try {
    for (Row row; rows.size() < kSampleRows && parser.next(row);) rows.push_back(row);
  } catch (const ReadFailure&) {
    return rows;
  }
  return rows;
}

char guessSeparator(std::string_view text, const HeaderFinder& findHeader) {
  char chosen = kSeparators.back();
  std::pair<size_t, ptrdiff_t> best;
  for (const char separator : kSeparators) {
    const std::vector<Row> rows = trySeparator(text, separator);
    const std::optional<HeaderMatch> match = findHeader(rows);
    if (!match) continue;
    const auto header = rows.begin() + static_cast<ptrdiff_t>(match->index);
    const auto fitsHeader = [&](const Row& row) { return row.fields == header->fields; };
    const std::pair rank(match->score, std::count_if(header, rows.end(), fitsHeader));
    if (rank <= best) continue;
    best = rank;
    chosen = separator;
  }
  return chosen;
}

class CsvFile final : public RowSource {
public:
  CsvFile(InputFile& input, const std::string& encoding, const HeaderFinder& findHeader,
          Diagnostics& diagnostics)
      : size_(input.size()), text_(input, encoding, diagnostics) {
    while (lineEnds_ < kSampleRows && sample_.size() < kSampleBytes) {
      const std::string_view piece = nextPiece();
      if (piece.empty()) break;
      sample_ += piece;
    }
    unreadSample_ = sample_;
    const std::optional<char> declared = declaredSeparator(sample_);
    parser_.emplace(
        [this] { return unreadSample_.empty() ? nextPiece() : std::exchange(unreadSample_, {}); },
        declared ? *declared : guessSeparator(sample_, findHeader), input.name());
    if (declared) parser_->skipDirective();
  }

  bool next(Row& row) override { return parser_->next(row); }
  Extent extent() const override { return {text_.bytesRead(), size_}; }

private:
  std::string_view nextPiece() {
    const std::string_view piece = text_.next(1 + lineEnds_);
    lineEnds_ += countLineEnds(piece);
    return piece;
  }

  uint64_t size_;
  TextStream text_;
  uint32_t lineEnds_ = 0; ///< In the pieces so far.
  std::string sample_;
  std::string_view unreadSample_;
  std::optional<CsvParser> parser_;
};

} // namespace

std::unique_ptr<RowSource> openCsv(InputFile& input, const std::string& encoding,
                                   const HeaderFinder& findHeader, Diagnostics& diagnostics) {
  return std::make_unique<CsvFile>(input, encoding, findHeader, diagnostics);
}

} // namespace lineup::sheet
