// A set of clauses, numbered as in DIMACS.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace lineup {

/// A variable, counted from 1, or its negative.
using Literal = int32_t;

class Cnf {
public:
  /// The origin of a clause that defines an auxiliary variable. That variable's literal is first.
  static constexpr uint32_t kDefinition = UINT32_MAX;

  Literal addVariable() { return ++variableCount_; }
  Literal variableCount() const { return variableCount_; }

  /// The clause may be empty. `origin` is the index of the statement that it comes from.
  void addClause(std::span<const Literal> literals, uint32_t origin) {
    literals_.insert(literals_.end(), literals.begin(), literals.end());
    starts_.push_back(static_cast<uint32_t>(literals_.size()));
    origins_.push_back(origin);
  }

  uint32_t clauseCount() const { return static_cast<uint32_t>(origins_.size()); }
  size_t literalCount() const { return literals_.size(); }
  uint32_t origin(uint32_t index) const { return origins_[index]; }
  std::span<const Literal> clause(uint32_t index) const {
    return {literals_.data() + starts_[index], literals_.data() + starts_[index + 1]};
  }

  /// Forgets all but the first variables and clauses.
  void truncate(Literal variables, uint32_t clauses) {
    variableCount_ = variables;
    literals_.resize(starts_[clauses]);
    starts_.resize(clauses + 1);
    origins_.resize(clauses);
  }

private:
  Literal variableCount_ = 0;
  std::vector<Literal> literals_;
  std::vector<uint32_t> starts_{0};
  std::vector<uint32_t> origins_;
};

} // namespace lineup
