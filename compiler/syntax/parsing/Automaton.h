// Runs one of ANTLR's transition networks as a deterministic automaton with a flat table.
//
// The runtime's own simulators take a lock and allocate for every step, and cannot say what may
// come next. This one costs an array read for each step. Its states are made when first reached,
// so an automaton belongs to one thread.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace antlr4::atn {
class ATN;
class ATNState;
} // namespace antlr4::atn

namespace lineup::syntax {

class Automaton {
public:
  using State = uint16_t;
  static constexpr State kDead = 0;
  static constexpr uint16_t kNoRule = UINT16_MAX;

  struct Facts {
    /// The first of the rules that are matched in full, or kNoRule.
    uint16_t acceptedRule = kNoRule;
    /// The rule that took the last symbol.
    uint16_t lastRule = kNoRule;
    /// After the `opener`: where to go on once the rule that it opened is matched. Until then the
    /// states know of that rule alone, which keeps their number finite though brackets nest.
    State resume = kDead;
  };

  /// One way to go on from a state.
  struct Choice {
    std::vector<uint16_t> rules; ///< Those being matched, innermost first.
    std::vector<uint32_t> symbols;
  };

  explicit Automaton(const antlr4::atn::ATN& network, std::optional<uint32_t> opener = {});
  ~Automaton();

  State start(const antlr4::atn::ATNState* entry);

  State step(State from, uint32_t symbol) {
    const State known = symbol < kTableWidth ? table_[from * kTableWidth + symbol] : kUnknown;
    return known != kUnknown ? known : learnStep(from, symbol);
  }

  const Facts& facts(State state) const { return facts_[state]; }

  /// Only for a parser's network, whose symbols are few.
  std::vector<Choice> choices(State state) const;

private:
  static constexpr size_t kTableWidth = 128;
  static constexpr State kUnknown = UINT16_MAX;

  class Subsets;

  State learnStep(State from, uint32_t symbol);

  std::vector<State> table_;
  std::vector<Facts> facts_;
  std::unique_ptr<Subsets> subsets_;
};

} // namespace lineup::syntax
