// Puts the checks' questions to every class, and keeps the bare answers.
//
// Classes share the work. An expectation that one class meets is not put to the others, and a
// hazard that the statements common to all of them rule out is put to none. The answers are facts
// about the model, so the order in which threads reach them does not matter.
#pragma once

#include "logic/checks/Questions.h"
#include "support/Budget.h"

namespace lineup {

struct ClassVerdict {
  /// Unset if that was not needed, or not decided in time.
  std::optional<bool> valid;
  bool timedOut = false;
  std::vector<ProductId> invalidProducts;
  /// Uses that instances of a valid product fill, though it cannot select them. Sorted.
  std::vector<std::pair<ProductId, UseId>> unselectableUses;
  /// The replaceable standards that are each possible, if they are not possible together.
  std::vector<SpecificationId> clashingStandards;
};

struct Survey {
  /// A question's position in its list, and the first class that shows the finding.
  struct Hit {
    size_t question;
    ClassId home;
  };

  Table<ClassId, ClassVerdict> classes;
  std::vector<Hit> unmetExpectations;
  std::vector<Hit> realHazards;
};

Survey surveyClasses(Theory& theory, const Questions& questions, const Policy& policy,
                     const WorkOptions& work);

} // namespace lineup
