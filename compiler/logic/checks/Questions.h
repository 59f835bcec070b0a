// What the checks want to know, as formulas. They are built once and put to every class.
#pragma once

#include "diagnostics/Policy.h"
#include "logic/Selection.h"

#include <variant>

namespace lineup {

/// Something that ought to be possible in at least one class at or below `scope`.
struct Expectation {
  Code code;
  ClassId scope;
  Formula formula;
  /// Nothing is expected unless this is possible there.
  Formula premise;
  SourceRange range;
  std::variant<SpecificationId, ComponentId, SolutionId, UseId, FinalId> subject;
};

/// Something that must be impossible in every built class at or below `scope`.
struct Hazard {
  Code code;
  ClassId scope;
  Formula formula;
  /// It concerns the solutions of a component, or the finals of a use that have this status.
  std::variant<ComponentId, UseId> subject;
  std::string_view status = {};
};

/// A use that an instance of a product fills, so that it ought to be selectable in that product.
struct FilledUse {
  UseId use;
  Formula selected;
};

struct Questions {
  std::vector<Expectation> expectations;
  std::vector<Hazard> hazards;
  /// Each use once, in id order.
  Table<ProductId, std::vector<FilledUse>> filledUses;
};

/// Leaves out what only a warning that is off would ask.
Questions gatherQuestions(Theory& theory, Selection& selection, const Policy& policy);

} // namespace lineup
