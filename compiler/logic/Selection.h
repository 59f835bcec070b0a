// When a component, solution, use or final is selected, as a formula.
#pragma once

#include "logic/encoding/Theory.h"

namespace lineup {

class Selection {
public:
  explicit Selection(Theory& theory);

  Formula selected(ComponentId id);
  Formula selected(SolutionId id);
  Formula selected(FinalId id);
  /// A use in a part's fixed assembly is always selected.
  Formula selected(UseId id);

  /// What directly encloses the element is selected. True at the top.
  Formula enclosing(ComponentId id);
  Formula enclosing(UseId id);

  /// What an element adds to the selection of what encloses it: its own `for` and `when`.
  Formula ownCondition(const Applicability& element);

private:
  Theory& theory_;
  // `kNone` until asked for.
  Table<ComponentId, Formula> components_;
  Table<SolutionId, Formula> solutions_;
};

} // namespace lineup
