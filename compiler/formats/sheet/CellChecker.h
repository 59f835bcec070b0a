// What both spreadsheet importers demand of a cell before its text goes into source.
#pragma once

#include "formats/sheet/Sheet.h"

namespace lineup::sheet {

class CellChecker {
public:
  CellChecker(const Sheet& sheet, Diagnostics& diagnostics)
      : sheet_(sheet), diagnostics_(diagnostics) {}

  // Each reports what is wrong with the cell, if anything, and returns whether it is fit.
  bool isSound(const Row& row, const Cell& cell) const;
  bool isName(const Row& row, const Cell& cell) const;
  bool isString(const Row& row, const Cell& cell) const;

  /// Reports "cell C12 " followed by `predicate`.
  Diagnostic& report(Code code, const Row& row, uint32_t column, std::string_view predicate) const;

private:
  bool fits(const Row& row, const Cell& cell, const std::optional<std::string>& excess) const;

  const Sheet& sheet_;
  Diagnostics& diagnostics_;
};

/// A hyphen, or one of the dashes that word processors make of it.
bool isDash(std::string_view text);

} // namespace lineup::sheet
