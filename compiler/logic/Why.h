// Why a specification is impossible or forced, or else a product that has it.
#pragma once

#include "logic/Reasoner.h"

namespace lineup {

struct WhyAnswer {
  enum class Verdict : uint8_t { Impossible, Forced, Possible };

  Verdict verdict{};
  /// No valid configuration has the choices at all, and the reasons say why that is.
  bool choicesImpossible = false;
  /// The choices and the statements that make it impossible or forced. None can be left out.
  std::vector<SpecificationId> choices;
  std::vector<Note> statements;
  /// If it is possible: a valid configuration that has it and the choices, keeps the standards that
  /// it can, and has nothing that it could do without.
  std::vector<SpecificationId> example;
};

WhyAnswer answerWhy(Reasoner& reasoner, std::span<const SpecificationId> choices,
                    SpecificationId subject);

} // namespace lineup
