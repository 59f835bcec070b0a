#include "logic/checks/Questions.h"

#include <algorithm>
#include <map>

namespace lineup {
namespace {

class Gatherer {
public:
  Gatherer(Theory& theory, Selection& selection, const Policy& policy)
      : model_(theory.model()), theory_(theory), circuit_(theory.circuit()), selection_(selection),
        policy_(policy) {}

  Questions gather() {
    for (ClassId id : model_.classes.ids())
      for (const Offer& offer : model_.classes[id].ownOffers) askAboutOffer(id, offer);
    for (ComponentId id : model_.components.ids()) askAboutComponent(id);
    for (SolutionId id : model_.solutions.ids()) askAboutSolution(id);
    askAboutInstances();
    return std::move(questions_);
  }

private:
  void expect(const Expectation& expectation) {
    if (expectation.formula != expectation.premise && policy_.isEnabled(expectation.code))
      questions_.expectations.push_back(expectation);
  }

  void beware(const Hazard& hazard) {
    if (hazard.formula != Formula::False && policy_.isEnabled(hazard.code))
      questions_.hazards.push_back(hazard);
  }

  void askAboutOffer(ClassId id, const Offer& offer) {
    const Formula present = theory_.has(offer.specification);
    const auto ask = [&](const Association& association) {
      if (association.owner != id) return;
      const SourceRange range = association.range;
      expect({Code::DeadSpecification, id, present, Formula::True, range, offer.specification});
      if (association.type == AssociationType::Option)
        expect({Code::ForcedOption, id, ~present, Formula::True, range, offer.specification});
    };
    ask(model_.associations[offer.association]);
    if (offer.partUsage && offer.partUsage != offer.association)
      ask(model_.associations[*offer.partUsage]);
  }

  void askAboutComponent(ComponentId id) {
    const Component& component = model_.components[id];
    const Formula selected = selection_.selected(id);
    if (component.when)
      expect({Code::UnusedSolution, component.scope, selected, selection_.enclosing(id),
              component.idRange, id});
    if (component.solutions.empty()) return;

    std::vector<Formula> conditions;
    for (SolutionId solution : component.solutions)
      conditions.push_back(selection_.ownCondition(model_.solutions[solution]));
    beware({Code::OverlappingSolutions, component.scope,
            circuit_.allOf({selected, several(conditions)}), id});
    if (!component.optional)
      beware({Code::MissingSolution, component.scope,
              circuit_.allOf({selected, ~circuit_.anyOf(conditions)}), id});
  }

  void askAboutSolution(SolutionId id) {
    const Solution& solution = model_.solutions[id];
    if (solution.when)
      expect({Code::UnusedSolution, solution.scope, selection_.selected(id),
              selection_.selected(solution.component), solution.idRange, id});
    for (UseId use : solution.uses) askAboutUse(use, solution.scope);
    for (FinalId finalId : solution.finals) {
      const Final& final = model_.finals[finalId];
      expect({Code::UnusedSolution, solution.scope, selection_.selected(finalId),
              selection_.selected(final.neutralUse), final.idRange, finalId});
      for (UseId use : final.uses) askAboutUse(use, solution.scope);
    }
  }

  void askAboutUse(UseId id, ClassId scope) {
    const Use& use = model_.uses[id];
    if (use.when)
      expect({Code::UnusedSolution, scope, selection_.selected(id), selection_.enclosing(id),
              use.idRange, id});

    std::map<std::string_view, std::vector<Formula>> byStatus;
    for (FinalId final : use.finals)
      byStatus[model_.finals[final].status].push_back(theory_.holds(model_.finals[final].when));
    for (const auto& [status, conditions] : byStatus) {
      const Formula selected = selection_.selected(id);
      beware({Code::OverlappingSolutions, scope, circuit_.allOf({selected, several(conditions)}),
              id, status});
      beware({Code::MissingFinal, scope, circuit_.allOf({selected, ~circuit_.anyOf(conditions)}),
              id, status});
    }
  }

  void askAboutInstances() {
    questions_.filledUses.resize(model_.products.size());
    for (const Instance& instance : model_.instances) {
      if (!instance.product) continue;
      for (const Containment& containment : instance.contents)
        questions_.filledUses[*instance.product].push_back(
            {containment.use, selection_.selected(containment.use)});
    }
    for (std::vector<FilledUse>& uses : questions_.filledUses) {
      std::sort(uses.begin(), uses.end(), [](FilledUse a, FilledUse b) { return a.use < b.use; });
      const auto same = [](FilledUse a, FilledUse b) { return a.use == b.use; };
      uses.erase(std::unique(uses.begin(), uses.end(), same), uses.end());
    }
  }

  /// In a valid configuration, holds when two or more of the conditions do. Alternatives mostly
  /// demand different specifications of one exclusive category, and those need no comparing.
  Formula several(std::span<const Formula> conditions) {
    if (conditions.size() < 2) return Formula::False;
    std::optional<CategoryId> category;
    std::vector<std::pair<SpecificationId, Formula>> keyed;
    std::vector<Formula> others;
    for (Formula condition : conditions) {
      if (const std::optional<SpecificationId> key = demandedBy(condition, category)) {
        category = model_.specifications[*key].category;
        keyed.emplace_back(*key, condition);
      } else {
        others.push_back(condition);
      }
    }
    std::sort(keyed.begin(), keyed.end());

    std::vector<Formula> ways, all;
    for (size_t first = 0, last = 0; first < keyed.size(); first = last) {
      for (; last < keyed.size() && keyed[last].first == keyed[first].first; ++last)
        all.push_back(keyed[last].second);
      ways.push_back(circuit_.between(2, UINT64_MAX, std::span(all).subspan(first)));
    }
    if (!others.empty()) {
      others.push_back(circuit_.anyOf(all));
      ways.push_back(circuit_.between(2, UINT64_MAX, others));
    }
    return circuit_.anyOf(ways);
  }

  /// A specification that the condition plainly demands, of this or else any exclusive category.
  std::optional<SpecificationId> demandedBy(Formula condition,
                                            std::optional<CategoryId> category) const {
    std::span<const Formula> conjuncts(&condition, 1);
    if (!isNegated(condition) && circuit_.isGate(condition) && circuit_.gate(condition).isAnd())
      conjuncts = circuit_.gate(condition).operands;
    for (Formula conjunct : conjuncts) {
      const std::optional<SpecificationId> id = theory_.specificationOf(conjunct);
      if (!id || isNegated(conjunct) || model_.categoryOf(*id).multiple) continue;
      if (!category || category == model_.specifications[*id].category) return id;
    }
    return std::nullopt;
  }

  const Model& model_;
  Theory& theory_;
  Circuit& circuit_;
  Selection& selection_;
  const Policy& policy_;
  Questions questions_;
};

} // namespace

Questions gatherQuestions(Theory& theory, Selection& selection, const Policy& policy) {
  return Gatherer(theory, selection, policy).gather();
}

} // namespace lineup
