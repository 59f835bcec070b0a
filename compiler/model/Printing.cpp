// Prints expressions and statements on one line. Long chains must not recurse.
#include "model/Printing.h"

#include "support/Spelling.h"
#include "support/Strings.h"

#include <algorithm>

namespace lineup {
namespace {

std::string_view separatorOf(ExprKind kind) {
  switch (kind) {
  case ExprKind::Equivalent: return " <-> ";
  case ExprKind::Implies: return " -> ";
  case ExprKind::Or: return " or ";
  case ExprKind::And: return " and ";
  default: return ", ";
  }
}

bool needsBrackets(ExprKind parent, size_t position, ExprKind operand) {
  // Without brackets, `category.*` would list its specifications there.
  if (isCounting(parent)) return operand == ExprKind::AnyOf;
  const bool chains = parent == ExprKind::Not || (parent == ExprKind::Implies && position == 1);
  return precedenceOf(operand) < precedenceOf(parent) + (chains ? 0 : 1);
}

/// Appends what comes before a node's operands, and returns the operands that are to be printed.
std::span<const ExprId> appendHead(std::string& out, const Model& model, ExprId id) {
  const Expressions& graph = model.expressions;
  switch (graph.kind(id)) {
  case ExprKind::Invalid: out += '?'; return {};
  case ExprKind::Specification:
    out += spellSpecification(model, graph.specification(id));
    return {};
  case ExprKind::Condition: out += spellName(model.conditions[graph.condition(id)].id); return {};
  case ExprKind::AnyOf:
  case ExprKind::EachOf:
    append(out, spellName(model.categories[graph.category(id)].id), ".*");
    return {};
  case ExprKind::Not: out += "not "; break;
  case ExprKind::OneOf: out += "oneof("; break;
  case ExprKind::AtLeast: append(out, "atleast(", graph.bound(id), ", "); break;
  case ExprKind::AtMost: append(out, "atmost(", graph.bound(id), ", "); break;
  default: break;
  }
  return graph.operands(id);
}

/// Sorts by a text that is made once for each id.
template <typename Id, typename Key>
void sortByKey(std::vector<Id>& ids, Key key) {
  if (ids.size() < 2) return;
  std::vector<std::pair<std::string, Id>> keyed;
  keyed.reserve(ids.size());
  for (Id id : ids) keyed.emplace_back(key(id), id);
  std::sort(keyed.begin(), keyed.end());
  for (size_t index = 0; index < ids.size(); ++index) ids[index] = keyed[index].second;
}

std::string keyOf(const Constraint& constraint, const std::string& content) {
  std::string key = cat(constraint.label, '\n', content);
  for (const Translation& reason : constraint.because.translations)
    append(key, '\n', reason.text, '\n', reason.language);
  return key;
}

std::string printContent(const Model& model, const VariantTable& table) {
  std::string text;
  std::vector<std::vector<std::string>> cells;
  for (const Column& column : table.columns) {
    append(text, spellName(model.categories[column.category].id), ',');
    cells.emplace_back();
    for (const Cell& cell : column.cells) cells.back().push_back(printCell(model, cell));
  }
  for (size_t index = 0; index < table.cellIndices.size(); ++index)
    append(text, ';', cells[index % cells.size()][table.cellIndices[index]]);
  return text;
}

} // namespace

std::string spellSpecification(const Model& model, SpecificationId id) {
  return cat(spellName(model.categoryOf(id).id), '.', spellName(model.specifications[id].id));
}

std::vector<std::string> spellEach(const Model& model, std::span<const SpecificationId> ids) {
  std::vector<std::string> names;
  names.reserve(ids.size());
  for (SpecificationId id : ids) names.push_back(spellSpecification(model, id));
  return names;
}

std::string spellAmount(const Decimal& quantity, Unit unit) {
  return cat(quantity.toString(), ' ', unit == Unit::Each ? "×" : nameOf(unit));
}

std::vector<std::string_view> pathSegmentsOf(const Model& model, UseId id) {
  const Use& use = model.uses[id];
  if (use.assembly) return {model.parts[*use.assembly].id, use.id};
  const Solution& solution = model.solutions[*use.solution];
  std::vector<std::string_view> segments{model.components[solution.component].id, solution.id};
  if (use.final) segments.push_back(model.finals[*use.final].id);
  segments.push_back(use.id);
  return segments;
}

std::string pathOf(const Model& model, UseId id) {
  std::string path;
  for (std::string_view segment : pathSegmentsOf(model, id))
    append(path, path.empty() ? "" : ".", segment);
  return path;
}

std::string printExpression(const Model& model, ExprId id, size_t maxLength) {
  struct Frame {
    ExprKind kind;
    std::span<const ExprId> operands;
    bool bracketed;
    size_t next = 0;
  };
  const Expressions& graph = model.expressions;
  std::string out;
  std::vector<Frame> stack{{graph.kind(id), appendHead(out, model, id), false}};
  while (!stack.empty()) {
    Frame& frame = stack.back();
    if (frame.next == frame.operands.size()) {
      append(out, isCounting(frame.kind) ? ")" : "", frame.bracketed ? ")" : "");
      stack.pop_back();
      continue;
    }
    if (frame.next > 0) out += separatorOf(frame.kind);
    if (out.size() > maxLength) return out + "…";
    const ExprId operand = frame.operands[frame.next];
    const bool bracketed = needsBrackets(frame.kind, frame.next++, graph.kind(operand));
    if (bracketed) out += '(';
    stack.push_back({graph.kind(operand), appendHead(out, model, operand), bracketed});
  }
  return out;
}

std::string printAssociation(const Model& model, AssociationId id, size_t maxLength) {
  const Association& association = model.associations[id];
  std::string text = cat(keywordsOf(association.type), ' ');
  if (association.type == AssociationType::Custom)
    append(text, spellString(association.customType), ' ');
  if (association.specification)
    return text + spellSpecification(model, *association.specification);
  if (association.wildcard)
    return cat(text, spellName(model.categories[*association.wildcard].id), ".*");
  const std::string condition = printExpression(model, *association.condition, maxLength);
  const bool named = model.expressions.kind(*association.condition) == ExprKind::Condition;
  return named ? text + condition : cat(text, '(', condition, ')');
}

std::string printCell(const Model& model, const Cell& cell) {
  if (cell.any) return "*";
  std::vector<std::string> values;
  for (SpecificationId id : cell.specifications)
    values.push_back(spellName(model.specifications[id].id));
  if (cell.none) values.emplace_back("-");
  return join(values, " or ");
}

void sortByContent(const Model& model, std::vector<RuleId>& rules) {
  sortByKey(rules, [&](RuleId id) {
    return keyOf(model.rules[id], printExpression(model, model.rules[id].expression));
  });
}

void sortByContent(const Model& model, std::vector<VariantTableId>& tables) {
  sortByKey(tables, [&](VariantTableId id) {
    return keyOf(model.tables[id], printContent(model, model.tables[id]));
  });
}

void sortByContent(const Model& model, std::vector<AssociationId>& associations) {
  sortByKey(associations, [&](AssociationId id) { return printAssociation(model, id); });
}

} // namespace lineup
