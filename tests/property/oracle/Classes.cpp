#include "property/oracle/Classes.h"

#include <algorithm>
#include <bit>

namespace oracle {
namespace {

size_t countTrue(const Sketch& sketch, const Expr& expression, Set configuration) {
  const bool spreads = expression.kind >= Expr::OneOf;
  size_t count = 0;
  for (const Expr& operand : expression.operands) {
    if (spreads && operand.kind == Expr::Wildcard)
      count += membersOf(configuration & sketch.categories[operand.value].specifications).size();
    else if (holds(sketch, operand, configuration))
      ++count;
  }
  return count;
}

bool holds(const Sketch& sketch, const Table& table, Set configuration) {
  return std::any_of(table.rows.begin(), table.rows.end(), [&](const std::vector<Cell>& row) {
    for (size_t column = 0; column < row.size(); ++column) {
      const Set here = configuration & sketch.categories[table.columns[column]].specifications;
      const Cell& cell = row[column];
      if (!cell.any && !(cell.none && here == 0) && (cell.specifications & here) == 0) return false;
    }
    return true;
  });
}

Effective inheritedBy(const Sketch& sketch, const Class& productClass) {
  return productClass.parent ? effectiveOf(sketch, *productClass.parent) : Effective();
}

void demoteStandards(const Category& category, Set inheritedStandards, Effective& effective) {
  if (category.multiple) return;
  for (size_t standard : membersOf(inheritedStandards & category.specifications))
    effective.types[standard] = Type::Option;
}

void addOfferDemands(const Sketch& sketch, const Effective& effective,
                     std::vector<Demand>& demands) {
  const Set replacing = effective.ofType(Type::Option) | effective.ofType(Type::Availability) |
                        effective.ofType(Type::Custom);
  for (size_t id : membersOf(sketch.everything())) {
    const std::string name = spell(sketch, id);
    const Category& category = sketch.categories[sketch.specifications[id].category];
    const Set siblings = category.specifications;
    const auto type = effective.types.find(id);
    if (type == effective.types.end()) {
      demands.push_back({"not offered " + name, [=](Set set) { return !has(set, id); }});
      continue;
    }
    if (isFixed(type->second))
      demands.push_back({"fixed " + name, [=](Set set) { return has(set, id); }});
    if (type->second == Type::Standard && category.multiple)
      demands.push_back({"standard " + name, [=](Set set) {
                           return has(set, id) == ((set & siblings & replacing) == 0);
                         }});
    if (type->second == Type::Standard && !category.multiple)
      demands.push_back({"standard " + name, [=](Set set) { return (set & siblings) != 0; }});
    if (sketch.specifications[id].package) {
      const Set members = effective.packages.at(id);
      demands.push_back(
          {"package " + name, [=](Set set) { return !has(set, id) || hasAll(set, members); }});
    }
  }
}

void addDeclaredDemands(const Sketch& sketch, const Class& declaring,
                        std::vector<Demand>& demands) {
  for (size_t index : declaring.mandatory) {
    const Category& category = sketch.categories[index];
    demands.push_back({"mandatory " + category.id,
                       [&](Set set) { return (set & category.specifications) != 0; }});
  }
  size_t conditions = 0;
  for (const Association& association : declaring.associations)
    if (association.target.kind != Expr::Spec && association.target.kind != Expr::Wildcard)
      demands.push_back({"condition " + declaring.id + ' ' + std::to_string(conditions++),
                         [&](Set set) { return holds(sketch, association.target, set); }});
  for (const Rule& rule : declaring.rules)
    demands.push_back(
        {"rule " + rule.label, [&](Set set) { return holds(sketch, rule.expression, set); }});
  for (const Table& table : declaring.tables)
    demands.push_back({"table " + table.label, [&](Set set) { return holds(sketch, table, set); }});
}

} // namespace

bool holds(const Sketch& sketch, const Expr& expression, Set configuration) {
  const auto operand = [&](size_t index) {
    return holds(sketch, expression.operands[index], configuration);
  };
  switch (expression.kind) {
  case Expr::Spec: return has(configuration, expression.value);
  case Expr::Condition: return holds(sketch, sketch.conditions[expression.value], configuration);
  case Expr::Wildcard:
    return (configuration & sketch.categories[expression.value].specifications) != 0;
  case Expr::Not: return !operand(0);
  case Expr::And: return countTrue(sketch, expression, configuration) == expression.operands.size();
  case Expr::Or: return countTrue(sketch, expression, configuration) > 0;
  case Expr::Implies: return !operand(0) || operand(1);
  case Expr::Iff: return operand(0) == operand(1);
  case Expr::OneOf: return countTrue(sketch, expression, configuration) == 1;
  case Expr::AtLeast: return countTrue(sketch, expression, configuration) >= expression.value;
  case Expr::AtMost: break;
  }
  return countTrue(sketch, expression, configuration) <= expression.value;
}

bool isAtOrBelow(const Sketch& sketch, size_t productClass, size_t ancestor) {
  const std::optional<size_t> parent = sketch.classes[productClass].parent;
  return productClass == ancestor || (parent && isAtOrBelow(sketch, *parent, ancestor));
}

bool hasSubclass(const Sketch& sketch, size_t productClass) {
  return std::any_of(sketch.classes.begin(), sketch.classes.end(),
                     [&](const Class& other) { return other.parent == productClass; });
}

bool isBuilt(const Sketch& sketch, size_t productClass) {
  return !hasSubclass(sketch, productClass) ||
         std::any_of(sketch.products.begin(), sketch.products.end(),
                     [&](const Product& product) { return product.productClass == productClass; });
}

Set Effective::offered() const {
  Set set = 0;
  for (const auto& entry : types) set |= only(entry.first);
  return set;
}

Set Effective::ofType(Type type) const {
  Set set = 0;
  for (const auto& entry : types)
    if (entry.second == type) set |= only(entry.first);
  return set;
}

Set targetsOf(const Sketch& sketch, size_t productClass, const Association& association) {
  if (association.target.kind == Expr::Spec) return only(association.target.value);
  if (association.target.kind != Expr::Wildcard) return 0;
  const Class& declaring = sketch.classes[productClass];
  Set covered = sketch.categories[association.target.value].specifications & ~declaring.withdrawn;
  for (const Association& other : declaring.associations)
    if (other.target.kind == Expr::Spec) covered &= ~only(other.target.value);
  for (const auto& entry : inheritedBy(sketch, declaring).types)
    if (!isAvailability(entry.second)) covered &= ~only(entry.first);
  return covered;
}

Effective effectiveOf(const Sketch& sketch, size_t productClass) {
  const Class& declaring = sketch.classes[productClass];
  Effective effective = inheritedBy(sketch, declaring);
  for (size_t id : membersOf(declaring.withdrawn)) effective.types.erase(id);

  const Set inheritedStandards = effective.ofType(Type::Standard);
  for (const Association& association : declaring.associations)
    if (isFixed(association.type) || association.type == Type::Standard)
      for (size_t id : membersOf(targetsOf(sketch, productClass, association)))
        demoteStandards(sketch.categories[sketch.specifications[id].category], inheritedStandards,
                        effective);

  for (const Association& association : declaring.associations)
    for (size_t id : membersOf(targetsOf(sketch, productClass, association)))
      if (association.type != Type::PartUsage || !effective.types.contains(id))
        effective.types[id] = association.type;
  for (const Package& package : declaring.packages)
    effective.packages[package.package] = package.members;
  return effective;
}

std::vector<Demand> demandsOf(const Sketch& sketch, size_t productClass) {
  std::vector<Demand> demands;
  addOfferDemands(sketch, effectiveOf(sketch, productClass), demands);
  for (const Category& category : sketch.categories)
    if (!category.multiple)
      demands.push_back({"exclusive " + category.id, [&](Set set) {
                           return std::popcount(set & category.specifications) <= 1;
                         }});
  for (std::optional<size_t> index = productClass; index; index = sketch.classes[*index].parent)
    addDeclaredDemands(sketch, sketch.classes[*index], demands);
  return demands;
}

std::vector<Set> configurationsOf(const Sketch& sketch, size_t productClass) {
  const std::vector<Demand> demands = demandsOf(sketch, productClass);
  std::vector<Set> configurations;
  for (Set set = 0; set <= sketch.everything(); ++set)
    if (std::all_of(demands.begin(), demands.end(),
                    [&](const Demand& demand) { return demand.holds(set); }))
      configurations.push_back(set);
  return configurations;
}

std::vector<Set> containing(const std::vector<Set>& configurations, Set some) {
  std::vector<Set> kept = configurations;
  std::erase_if(kept, [&](Set set) { return !hasAll(set, some); });
  return kept;
}

Set inAny(const std::vector<Set>& configurations) {
  Set any = 0;
  for (Set set : configurations) any |= set;
  return any;
}

Set inEvery(const std::vector<Set>& configurations) {
  Set every = ~Set{0};
  for (Set set : configurations) every &= set;
  return every;
}

} // namespace oracle
