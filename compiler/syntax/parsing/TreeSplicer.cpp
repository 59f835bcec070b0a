// Splices the parts of a tree that are not statements.
#include "syntax/parsing/TreeSplicer.h"

namespace lineup::syntax {

void TreeSplicer::spliceRecords(Tree& tree, Tree& fresh) const {
  spliceList(tree.comments, fresh.comments);
  spliceList(tree.errors, fresh.errors);
  spliceList(tree.skippedNames, fresh.skippedNames);
  spliceList(tree.recoveries, fresh.recoveries);
}

/// Builds the rows anew, so that their names are numbered as a fresh parse would number them, and
/// the names of half-typed cells do not pile up.
void TreeSplicer::spliceRows(TableRows& rows, const TableRows& fresh) const {
  TableRows result;
  result.rows_.reserve(rows.rows_.size() + fresh.rows_.size());
  result.values_.reserve(rows.values_.size() + fresh.values_.size());
  std::vector<CellValue> values;
  const auto copy = [&](const TableRows& source, size_t begin, size_t end, bool shifts) {
    std::vector<uint32_t> renamed(source.nameCount(), CellValue::kAny);
    for (size_t index = begin; index < end; ++index) {
      Row row = source[index];
      values.assign(row.values.begin(), row.values.end());
      for (CellValue& value : values) {
        if (shifts) shift(value.span);
        if (!value.isName()) continue;
        uint32_t& name = renamed[value.name];
        if (name == CellValue::kAny) name = result.intern(source.name(value.name));
        value.name = name;
      }
      if (shifts) shift(row.span);
      result.add(values, row.span);
    }
  };
  copy(rows, 0, rows.firstFrom(replaced_.begin), false);
  copy(fresh, 0, fresh.size(), false);
  copy(rows, rows.firstFrom(replaced_.end), rows.size(), true);
  rows = std::move(result);
}

void TreeSplicer::shift(TableRows& rows) const {
  for (TableRows::Entry& row : rows.rows_) shift(row.span);
  for (CellValue& value : rows.values_) shift(value.span);
}

void TreeSplicer::shift(SyntaxError& error) const {
  shift(error.span);
  if (error.fix) shift(error.fix->span);
  if (error.note) shift(error.note->span);
}

} // namespace lineup::syntax
