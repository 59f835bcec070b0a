#include "logic/solver/Causes.h"

#include <unordered_map>

namespace lineup {
namespace {

class CauseFinder {
public:
  CauseFinder(Solver& solver, const Circuit& circuit, std::span<const Formula> impossible)
      : solver_(solver), impossible_(impossible), literals_(impossible.size()),
        roots_(impossible.size(), kUnknown) {
    solver_.openScope();
    for (size_t i = 0; i < impossible.size(); ++i) {
      if (!circuit.isInput(impossible[i])) continue;
      const Literal literal = solver.inputLiteral(impossible[i]);
      if (isConstant(literal)) continue;
      literals_[i] = literal;
      positions_.emplace(literal, i);
    }
  }
  CauseFinder(const CauseFinder&) = delete;
  CauseFinder& operator=(const CauseFinder&) = delete;
  ~CauseFinder() { solver_.closeScope(); }

  std::vector<size_t> run(size_t settled) {
    for (size_t i = 0; i < settled; ++i) settle(i, i);
    // Single inputs come first, as only they can be causes.
    for (size_t i = settled; i < impossible_.size(); ++i)
      if (literals_[i] != 0) followToRoot(i);
    for (size_t i = settled; i < impossible_.size(); ++i) followToRoot(i);
    return std::move(roots_);
  }

private:
  static constexpr size_t kUnknown = SIZE_MAX;
  static constexpr size_t kOnPath = SIZE_MAX - 1;

  void followToRoot(size_t position) {
    std::vector<size_t> path;
    while (roots_[position] == kUnknown) {
      roots_[position] = kOnPath;
      path.push_back(position);
      position = directCause(position).value_or(position);
    }
    const size_t root = roots_[position] == kOnPath ? position : roots_[position];
    for (; !path.empty(); path.pop_back()) settle(path.back(), root);
  }

  void settle(size_t position, size_t root) {
    roots_[position] = root;
    const Literal fact = -literals_[position];
    if (fact != 0) solver_.assume({&fact, 1});
  }

  std::optional<size_t> directCause(size_t position) {
    const auto other = [&](Literal literal) -> std::optional<size_t> {
      const auto found = positions_.find(literal);
      if (found == positions_.end() || roots_[found->second] == kOnPath) return std::nullopt;
      return found->second;
    };
    const Proof proof = solver_.refute({&impossible_[position], 1},
                                       [&](Literal fact) { return other(-fact).has_value(); });
    // Either the formula leads to another impossible one, or it clashes with that one's opposite.
    for (const int sign : {1, -1})
      for (Literal literal : proof.literals)
        if (const std::optional<size_t> cause = other(sign * literal)) return cause;
    return std::nullopt;
  }

  Solver& solver_;
  std::span<const Formula> impossible_;
  std::vector<Literal> literals_; ///< 0 for a formula that is no single input.
  std::unordered_map<Literal, size_t> positions_;
  std::vector<size_t> roots_;
};

} // namespace

std::vector<size_t> findRootCauses(Solver& solver, const Circuit& circuit,
                                   std::span<const Formula> impossible, size_t settled) {
  return CauseFinder(solver, circuit, impossible).run(settled);
}

} // namespace lineup
