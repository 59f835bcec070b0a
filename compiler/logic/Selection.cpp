#include "logic/Selection.h"

namespace lineup {

Selection::Selection(Theory& theory)
    : theory_(theory), components_(theory.model().components.size(), kNone<Formula>),
      solutions_(theory.model().solutions.size(), kNone<Formula>) {}

Formula Selection::ownCondition(const Applicability& element) {
  const Formula inScope = element.hasOwnScope ? theory_.applies(element.scope) : Formula::True;
  return theory_.circuit().allOf({inScope, theory_.holds(element.when)});
}

Formula Selection::enclosing(ComponentId id) {
  const Component& component = theory_.model().components[id];
  if (component.parentComponent) return selected(*component.parentComponent);
  return component.parentSolution ? selected(*component.parentSolution) : Formula::True;
}

Formula Selection::enclosing(UseId id) {
  const Use& use = theory_.model().uses[id];
  if (use.final) return selected(*use.final);
  return use.solution ? selected(*use.solution) : Formula::True;
}

Formula Selection::selected(ComponentId id) {
  if (!isValid(components_[id]))
    components_[id] =
        theory_.circuit().allOf({enclosing(id), ownCondition(theory_.model().components[id])});
  return components_[id];
}

Formula Selection::selected(SolutionId id) {
  const Solution& solution = theory_.model().solutions[id];
  if (!isValid(solutions_[id]))
    solutions_[id] =
        theory_.circuit().allOf({selected(solution.component), ownCondition(solution)});
  return solutions_[id];
}

Formula Selection::selected(FinalId id) {
  const Final& final = theory_.model().finals[id];
  return theory_.circuit().allOf({selected(final.neutralUse), theory_.holds(final.when)});
}

Formula Selection::selected(UseId id) {
  return theory_.circuit().allOf({enclosing(id), theory_.holds(theory_.model().uses[id].when)});
}

} // namespace lineup
