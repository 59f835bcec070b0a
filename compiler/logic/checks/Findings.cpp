#include "logic/checks/Findings.h"

#include "model/ClassView.h"
#include "model/Printing.h"
#include "support/Strings.h"

#include <algorithm>
#include <map>

namespace lineup {
namespace {

/// Gives the kind of thing that an expectation is about, and its name as a reader knows it.
struct SubjectNamer {
  using Name = std::pair<std::string_view, std::string>;

  Name operator()(SpecificationId id) const {
    return {"specification", spellSpecification(model, id)};
  }
  Name operator()(ComponentId id) const { return {"component", model.components[id].id}; }
  Name operator()(SolutionId id) const {
    const Solution& solution = model.solutions[id];
    return {"solution", cat(model.components[solution.component].id, '.', solution.id)};
  }
  Name operator()(UseId id) const { return {"use", pathOf(model, id)}; }
  Name operator()(FinalId id) const {
    return {"final", cat((*this)(model.finals[id].solution).second, '.', model.finals[id].id)};
  }

  const Model& model;
};

class Lister {
public:
  Lister(const Theory& theory, const Questions& questions, const Survey& survey)
      : model_(theory.model()), theory_(theory), questions_(questions), survey_(survey) {}

  std::vector<Finding> list() {
    for (ClassId id : model_.classes.ids()) addVerdict(id, survey_.classes[id]);
    for (const Survey::Hit& hit : survey_.unmetExpectations)
      addExpectation(questions_.expectations[hit.question], hit.home);
    for (const Survey::Hit& hit : survey_.realHazards)
      addHazard(questions_.hazards[hit.question], hit.home);
    for (const Instance& instance : model_.instances) addInstance(instance);
    return std::move(findings_);
  }

private:
  Finding& add(Code code, SourceRange range, ClassId home, std::string subject,
               std::string message) {
    findings_.push_back({Diagnostic(code, range, std::move(message)), home});
    findings_.back().diagnostic.subject = std::move(subject);
    return findings_.back();
  }

  std::string className(ClassId id) const { return cat("class ", quote(model_.classes[id].id)); }
  std::string spelled(SpecificationId id) const { return quote(spellSpecification(model_, id)); }

  std::vector<Supposition> choicesOf(const Product& product) const {
    std::vector<Supposition> choices;
    for (const auto& choice : product.choices)
      choices.push_back(
          {theory_.has(choice.id),
           {choice.range, cat("product ", quote(product.id), " chooses ", spelled(choice.id))}});
    return choices;
  }

  void addVerdict(ClassId id, const ClassVerdict& verdict) {
    const ProductClass& productClass = model_.classes[id];
    if (productClass.built && verdict.valid == false)
      add(Code::VoidClass, productClass.idRange, id, productClass.id,
          cat(className(id), " has no valid configuration"))
          .evidence = Impossibility{};

    for (ProductId productId : verdict.invalidProducts) {
      const Product& product = model_.products[productId];
      add(Code::InvalidProduct, product.idRange, id, product.id,
          cat("product ", quote(product.id), " cannot be built: no valid configuration of ",
              className(id), " has its choices"))
          .evidence = Impossibility{.suppositions = choicesOf(product)};
    }
    if (!verdict.clashingStandards.empty()) addStandards(id, verdict.clashingStandards);
  }

  void addStandards(ClassId id, std::span<const SpecificationId> standards) {
    Impossibility evidence;
    for (SpecificationId standard : standards) {
      const Association& association =
          model_.associations[findOffer(model_, id, standard)->association];
      evidence.suppositions.push_back(
          {theory_.has(standard),
           {association.range, cat(spelled(standard), " is a replaceable standard of ",
                                   className(association.owner))}});
    }
    add(Code::ConflictingStandards, model_.classes[id].idRange, id, model_.classes[id].id,
        cat("the replaceable standards of ", className(id), " do not go together"))
        .evidence = std::move(evidence);
  }

  void addExpectation(const Expectation& expectation, ClassId home) {
    const auto [kind, name] = std::visit(SubjectNamer{model_}, expectation.subject);
    const bool forced = expectation.code == Code::ForcedOption;
    std::string message =
        forced ? cat("option ", quote(name), " is in every")
               : cat(kind, ' ', quote(name),
                     expectation.code == Code::UnusedSolution ? " is selected in no" : " is in no");
    append(message, " valid configuration of ", className(expectation.scope));
    if (!model_.classes[expectation.scope].subclasses.empty())
      message += forced ? " and its subclasses" : " or its subclasses";
    add(expectation.code, expectation.range, home, name, std::move(message)).evidence =
        Impossibility{.given = expectation.formula, .scope = expectation.scope};
  }

  void addHazard(const Hazard& hazard, ClassId home) {
    const ComponentId* component = std::get_if<ComponentId>(&hazard.subject);
    const SourceRange range = component != nullptr
                                  ? model_.components[*component].idRange
                                  : model_.uses[std::get<UseId>(hazard.subject)].idRange;
    const auto [kind, name] =
        std::visit([&](auto id) { return SubjectNamer{model_}(id); }, hazard.subject);
    const std::string_view amount =
        hazard.code == Code::OverlappingSolutions ? "more than one" : "no";
    const std::string wanted =
        component != nullptr ? "solution" : cat("final of status ", quote(hazard.status));
    add(hazard.code, range, home, name,
        cat(kind, ' ', quote(name), " has ", amount, ' ', wanted, " in some configurations of ",
            className(home)))
        .evidence = &hazard;
  }

  void addInstance(const Instance& instance) {
    std::map<UseId, std::vector<const Containment*>> byUse;
    for (const Containment& containment : instance.contents)
      byUse[containment.use].push_back(&containment);
    for (auto& [use, fillers] : byUse) {
      std::sort(fillers.begin(), fillers.end(), [](const Containment* a, const Containment* b) {
        return a->pathRange < b->pathRange;
      });
      if (isUnselectable(instance, use))
        addUnselectable(instance, *fillers.front());
      else
        addSurplus(instance, fillers);
    }
  }

  bool isUnselectable(const Instance& instance, UseId use) const {
    if (!instance.product) return false;
    const auto& uses =
        survey_.classes[model_.products[*instance.product].productClass].unselectableUses;
    return std::binary_search(uses.begin(), uses.end(), std::pair(*instance.product, use));
  }

  void addUnselectable(const Instance& instance, const Containment& containment) {
    const Product& product = model_.products[*instance.product];
    const std::vector<FilledUse>& filled = questions_.filledUses[*instance.product];
    const auto found = std::partition_point(
        filled.begin(), filled.end(), [&](FilledUse each) { return each.use < containment.use; });
    add(Code::NotAsDesigned, containment.pathRange, product.productClass, instance.id,
        cat("instance ", quote(instance.id), " fills use ", quote(pathOf(model_, containment.use)),
            ", which no configuration of product ", quote(product.id), " selects"))
        .evidence = Impossibility{found->selected, choicesOf(product)};
  }

  void addSurplus(const Instance& instance, std::span<const Containment* const> fillers) {
    const UseId id = fillers.front()->use;
    const Use& use = model_.uses[id];
    if (use.unit != Unit::Each) return;
    size_t fitting = 0;
    while (fitting < fillers.size() && Decimal(static_cast<int64_t>(fitting) + 1) <= use.quantity)
      ++fitting;
    if (fitting == fillers.size()) return;
    add(Code::NotAsDesigned, fillers[fitting]->pathRange, ClassId{}, instance.id,
        cat("instance ", quote(instance.id), " holds ", counted(fillers.size(), "instance"),
            " as use ", quote(pathOf(model_, id)), ", whose quantity is ", use.quantity.toString()))
        .diagnostic.note(use.idRange, "the use is declared here");
  }

  const Model& model_;
  const Theory& theory_;
  const Questions& questions_;
  const Survey& survey_;
  std::vector<Finding> findings_;
};

} // namespace

std::vector<Finding> listFindings(const Theory& theory, const Questions& questions,
                                  const Survey& survey) {
  return Lister(theory, questions, survey).list();
}

} // namespace lineup
