// Lowers tables, and takes their formulas apart again.
#include "formats/step/TableForms.h"

namespace lineup::step {
namespace {

constexpr char kTable[] = "table";

FormulaId lowerCell(Forms& forms, CategoryId category, const Cell& cell) {
  FormulaList values;
  for (SpecificationId id : cell.specifications) values.push_back(Formulas::of(id));
  if (cell.none)
    values.push_back(forms.formulas().negation(forms.lower({ExprKind::AnyOf, {}, 0, {category}})));
  return forms.lower({ExprKind::Or, std::move(values)});
}

FormulaId lowerRow(Formulas& formulas, std::span<const FormulaId> cells) {
  if (cells.size() == 1) return cells[0];
  const FormulaId left = lowerRow(formulas, cells.first(cells.size() / 2));
  const FormulaId right = lowerRow(formulas, cells.subspan(cells.size() / 2));
  return formulas.intern(Operator::And, {left, right});
}

/// Accepts a row only if each of its conjuncts is a cell of some column, which proves the marker.
class TableRestorer {
public:
  TableRestorer(Forms& forms, const std::vector<CategoryId>& head)
      : forms_(forms), always_(forms.always()), positions_(head.size()) {
    for (CategoryId category : head)
      table_.columns.push_back({.category = category, .cells = {Cell{.any = true}}});
  }

  bool addRow(FormulaId row) {
    const size_t width = table_.columns.size();
    const size_t start = table_.cellIndices.size();
    table_.cellIndices.resize(start + width, kAnyCell);
    table_.rowRanges.emplace_back();
    if (row == always_) return true;

    const Formulas& formulas = forms_.formulas();
    size_t column = 0;
    pending_.assign(1, row);
    while (!pending_.empty() && pending_.size() <= width) {
      const FormulaId next = pending_.back();
      pending_.pop_back();
      if (formulas.isPlain(next, Operator::And)) {
        const std::span<const FormulaId> halves = formulas.operands(next);
        pending_.insert(pending_.end(), halves.rbegin(), halves.rend());
        continue;
      }
      const std::optional<PlacedCell>& cell = cellOf(next);
      if (!cell) return false;
      while (column < width && table_.columns[column].category != cell->category) ++column;
      if (column == width) return false;
      table_.cellIndices[start + column] = positionIn(column, next, cell->cell);
      ++column;
    }
    return pending_.empty();
  }

  VariantTable take() { return std::move(table_); }

private:
  static constexpr uint32_t kAnyCell = 0;

  struct PlacedCell {
    CategoryId category;
    Cell cell;
  };

  uint32_t positionIn(size_t column, FormulaId id, const Cell& cell) {
    std::vector<Cell>& cells = table_.columns[column].cells;
    const auto [entry, isNew] = positions_[column].try_emplace(id, cells.size());
    if (isNew) cells.push_back(cell);
    return entry->second;
  }

  const std::optional<PlacedCell>& cellOf(FormulaId id) {
    const auto [entry, isNew] = cells_.try_emplace(id);
    if (isNew) entry->second = restoreCell(id);
    return entry->second;
  }

  std::optional<PlacedCell> restoreCell(FormulaId id) {
    const Formulas& formulas = forms_.formulas();
    const FormulaList values =
        formulas.isPlain(id, Operator::Or) ? forms_.itemsOf(id) : FormulaList{id};
    std::optional<PlacedCell> placed;
    for (FormulaId value : values) {
      const std::optional<CategoryId> category = categoryOfValue(value);
      if (!category || (placed && placed->category != category)) return std::nullopt;
      if (!placed) placed = {*category, {}};
      if (formulas.op(value) == Operator::Specification)
        placed->cell.specifications.push_back(Formulas::specification(value));
      else
        placed->cell.none = true;
    }
    return placed;
  }

  /// A value is a specification, or `-`, which is `not category.*`.
  std::optional<CategoryId> categoryOfValue(FormulaId value) {
    const Formulas& formulas = forms_.formulas();
    if (formulas.op(value) == Operator::Specification)
      return forms_.catalog().categoryOf[Formulas::specification(value)];
    if (formulas.op(value) != Operator::Not) return std::nullopt;
    const Form negated = forms_.restore(formulas.operands(value)[0]);
    if (negated.kind != ExprKind::AnyOf) return std::nullopt;
    return negated.categories[0];
  }

  Forms& forms_;
  FormulaId always_;
  VariantTable table_;
  std::unordered_map<FormulaId, std::optional<PlacedCell>> cells_;
  std::vector<std::unordered_map<FormulaId, uint32_t>> positions_;
  FormulaList pending_;
};

} // namespace

FormulaId lowerTable(Forms& forms, const VariantTable& table) {
  std::vector<CategoryId> head;
  std::vector<FormulaList> cellsByColumn;
  for (const Column& column : table.columns) {
    head.push_back(column.category);
    FormulaList& cells = cellsByColumn.emplace_back();
    for (const Cell& cell : column.cells)
      cells.push_back(cell.any ? kNone<FormulaId> : lowerCell(forms, column.category, cell));
  }

  FormulaList rows;
  FormulaList cells;
  for (size_t row = 0; row < table.rowCount(); ++row) {
    cells.clear();
    for (size_t column = 0; column < head.size(); ++column)
      if (const FormulaId cell = cellsByColumn[column][table.row(row)[column]]; isValid(cell))
        cells.push_back(cell);
    forms.formulas().dropRepeats(cells);
    rows.push_back(cells.empty() ? forms.always() : lowerRow(forms.formulas(), cells));
  }
  forms.formulas().dropRepeats(rows);
  return forms.list(std::move(rows), forms.marker({kTable}, head));
}

std::optional<VariantTable> restoreTable(Forms& forms, FormulaId id) {
  const std::string_view text = forms.formulas().text(id);
  if (forms.formulas().hasIdentity(id) || !text.starts_with(kTable)) return std::nullopt;
  const Marker claim = Marker::parse(text);
  const auto head = forms.categoriesNamed(claim.arguments);
  const FormulaList rows = forms.itemsOf(id);
  if (claim.form != kTable || !head || head->empty() || forms.list(rows, text) != id)
    return std::nullopt;
  TableRestorer restorer(forms, *head);
  for (FormulaId row : rows)
    if (!restorer.addRow(row)) return std::nullopt;
  return restorer.take();
}

} // namespace lineup::step
