// Puts the survey's answers into words. The explanations come later, for those that are shown.
#pragma once

#include "logic/checks/Survey.h"

namespace lineup {

/// A specification that a finding supposes, such as a product's choice, and where that is said.
struct Supposition {
  Formula formula;
  Note note;
};

/// No valid configuration satisfies `given` together with the suppositions.
struct Impossibility {
  Formula given = Formula::True;
  std::vector<Supposition> suppositions = {};
  /// Set if it holds in this class and all below it, where it may be the cause of other findings.
  std::optional<ClassId> scope = {};
};

struct Finding {
  Diagnostic diagnostic;
  /// The class in which it is explained.
  ClassId home;
  /// Empty if it speaks for itself.
  std::variant<std::monostate, Impossibility, const Hazard*> evidence = {};
};

std::vector<Finding> listFindings(const Theory& theory, const Questions& questions,
                                  const Survey& survey);

} // namespace lineup
