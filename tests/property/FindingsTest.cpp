// The errors and warnings of `lineup check` against the oracle.
#include "property/oracle/Findings.h"
#include "logic/Check.h"
#include "property/Property.h"
#include "property/oracle/Classes.h"

#include <gtest/gtest.h>

namespace lineup {
namespace {

using oracle::Sketch;

/// The label of the component or use whose solutions or finals `label` is one of.
std::string placeOfOverlap(const Sketch& sketch, const std::string& label) {
  for (const oracle::Place& place : sketch.places) {
    if (place.isSolution && place.path == label) return sketch.places[*place.parent].path;
    for (const oracle::Final& final : place.finals)
      if (final.path == label) return place.uses[final.neutralUse].path;
  }
  return label;
}

/// As `oracle::findingsOf` would put it.
std::string describe(const Sketch& sketch, const CompiledSketch& compiled,
                     const Diagnostic& finding) {
  std::string label = compiled.labelAt(finding.range);
  if (finding.code == Code::OverlappingSolutions) label = placeOfOverlap(sketch, label);
  if (finding.code == Code::DeadSpecification || finding.code == Code::ForcedOption)
    label += " (" + finding.subject + ')';
  return std::string(codeInfo(finding.code).name) + " at " + label;
}

Sketch withoutRules(Sketch sketch, const std::function<bool(const std::string&)>& isDeleted) {
  for (oracle::Class& productClass : sketch.classes) {
    std::erase_if(productClass.rules,
                  [&](const oracle::Rule& rule) { return isDeleted(rule.label); });
    std::erase_if(productClass.tables,
                  [&](const oracle::Table& table) { return isDeleted(table.label); });
  }
  return sketch;
}

bool haveSameConfigurations(const Sketch& left, const Sketch& right) {
  for (size_t index = 0; index < left.classes.size(); ++index)
    if (oracle::configurationsOf(left, index) != oracle::configurationsOf(right, index))
      return false;
  return true;
}

void findingsAgree(const Sketch& sketch) {
  const CompiledSketch compiled(sketch);
  Diagnostics findings = compiled.compilation().diagnostics;
  findings.append(checkLogic(compiled.model()));
  std::set<std::string> found;
  for (const Diagnostic& finding : findings) found.insert(describe(sketch, compiled, finding));
  requireEqual(found, oracle::findingsOf(sketch), "the findings");
}

/// A warning about a class and its subclasses does not repeat why one of them is void.
bool coversVoidClass(const Sketch& sketch, const std::string& label) {
  for (size_t top = 0; top < sketch.classes.size(); ++top) {
    if (!label.starts_with(sketch.classes[top].id + ':')) continue;
    for (size_t index = 0; index < sketch.classes.size(); ++index)
      if (oracle::isAtOrBelow(sketch, index, top) &&
          oracle::configurationsOf(sketch, index).empty())
        return true;
  }
  return false;
}

/// That no cited statement is needless is shown for the conflicts themselves, in ProductsTest.
void uncitedRulesPlayNoPart(const Sketch& sketch) {
  const CompiledSketch compiled(sketch);
  for (const Diagnostic& finding : checkLogic(compiled.model())) {
    if (finding.code != Code::VoidClass && finding.code != Code::InvalidProduct &&
        finding.code != Code::DeadSpecification && finding.code != Code::ForcedOption)
      continue;
    if (finding.severity != Severity::Error &&
        coversVoidClass(sketch, compiled.labelAt(finding.range)))
      continue;
    std::set<std::string> cited;
    for (const Note& note : finding.notes)
      if (note.range.isValid()) cited.insert(compiled.labelAt(note.range));
    const Sketch reduced =
        withoutRules(sketch, [&](const std::string& label) { return !cited.contains(label); });
    const std::string description = describe(sketch, compiled, finding);
    require(oracle::findingsOf(reduced).contains(description),
            "the cited rules suffice for " + description);
  }
}

void redundantRulesCanGo(const Sketch& sketch) {
  const CompiledSketch compiled(sketch);
  CheckOptions options;
  options.policy.applyFlag("redundant-rule");
  std::set<std::string> redundant;
  for (const Diagnostic& finding : checkLogic(compiled.model(), options))
    if (finding.code == Code::RedundantRule) redundant.insert(compiled.labelAt(finding.range));
  const Sketch reduced =
      withoutRules(sketch, [&](const std::string& label) { return redundant.contains(label); });
  require(haveSameConfigurations(sketch, reduced),
          "deleting every redundant rule changes no class");

  // A void class keeps the rules of one contradiction, though it may have another.
  for (size_t index = 0; index < reduced.classes.size(); ++index)
    if (oracle::configurationsOf(reduced, index).empty()) return;
  for (size_t index = 0; index < reduced.classes.size(); ++index) {
    for (const oracle::Rule& rule : reduced.classes[index].rules)
      require(!haveSameConfigurations(reduced, withoutRules(reduced,
                                                            [&](const std::string& label) {
                                                              return label == rule.label;
                                                            })),
              "rule " + rule.label + " is still needed then");
  }
}

TEST(Findings, AgreeWithTheOracle) { EXPECT_EQ(forSketches(2500, findingsAgree), ""); }

TEST(Findings, CiteEveryRuleThatCausesThem) {
  EXPECT_EQ(forSketches(400, uncitedRulesPlayNoPart), "");
}

TEST(Findings, AllRedundantRulesCanBeDeletedAndNoOthers) {
  EXPECT_EQ(forSketches(1000, redundantRulesCanGo), "");
}

} // namespace
} // namespace lineup
