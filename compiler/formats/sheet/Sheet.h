// The one way to read a spreadsheet, be it CSV, TSV or XLSX: a header, then rows one at a time.
#pragma once

#include "diagnostics/Diagnostic.h"
#include "formats/sheet/Header.h"
#include "source/InputFile.h"

#include <memory>

namespace lineup::sheet {

class Workbook;

struct SheetRequest {
  /// Empty unless the user named one.
  std::string encoding;
  std::string sheet;
  HeaderFinder findHeader;
  /// The error if there is no header, and the advice beneath it.
  std::string noHeaderMessage;
  std::string noHeaderHelp;
};

bool looksLikeWorkbook(std::string_view head);

/// A file that cannot be read throws ReadFailure, and a wrong or missing `--sheet` UsageError.
class Sheet {
public:
  Sheet(InputFile& input, const SheetRequest& request, Diagnostics& diagnostics);
  ~Sheet();

  /// The rows above the header.
  std::span<const Row> titles() const { return {rows_.sample.data(), rows_.header.index}; }
  const Row& header() const { return rows_.sample[rows_.header.index]; }

  /// The next row beneath the header that is not empty, valid until the next call; null at the end.
  const Row* next();

  RowSource::Extent extent() const { return rows_.source->extent(); }
  Place placeOf(const Row& row) const { return {path_, row.line}; }

private:
  /// A source of which the first rows have been taken.
  struct OpenRows {
    std::unique_ptr<RowSource> source;
    std::vector<Row> sample;
    /// Its score is 0 if there is none.
    HeaderMatch header{};
  };

  static OpenRows start(std::unique_ptr<RowSource> source, const HeaderFinder& findHeader);
  OpenRows openNamedTab(const SheetRequest& request);
  OpenRows openOnlyFittingTab(const SheetRequest& request);

  std::string path_;
  std::unique_ptr<Workbook> workbook_;
  OpenRows rows_;
  size_t nextInSample_ = 0;
  Row current_;
};

} // namespace lineup::sheet
