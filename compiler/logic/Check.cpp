#include "logic/Check.h"

#include "logic/checks/Explanations.h"
#include "logic/checks/Redundancy.h"
#include "support/Strings.h"

#include <set>

namespace lineup {
namespace {

void dropHiddenFindings(std::vector<Finding>& findings, const CheckOptions& options) {
  if (!options.dropHidden) return;
  Diagnostics shown;
  for (const Finding& finding : findings) shown.add(finding.diagnostic);
  options.dropHidden(shown);
  if (shown.size() == findings.size()) return;

  std::set<std::pair<Code, SourceRange>> places;
  for (const Diagnostic& diagnostic : shown) places.emplace(diagnostic.code, diagnostic.range);
  std::erase_if(findings, [&](const Finding& finding) {
    return !places.contains({finding.diagnostic.code, finding.diagnostic.range});
  });
}

void reportUndecided(const ProductClass& productClass, Diagnostics& diagnostics) {
  diagnostics
      .report(Code::Undecided, productClass.idRange,
              cat("the time limit was reached before class ", quote(productClass.id),
                  " was fully checked"))
      .help("allow more time with '--time-limit SECONDS'")
      .subject = productClass.id;
}

} // namespace

Diagnostics checkLogic(const Model& model, const CheckOptions& options) {
  Theory theory(model);
  Selection selection(theory);
  const Questions questions = gatherQuestions(theory, selection, options.policy);
  Survey survey = surveyClasses(theory, questions, options.policy, options.work);

  std::vector<Finding> findings = listFindings(theory, questions, survey);
  dropHiddenFindings(findings, options);
  explainFindings(findings, theory, selection, options);
  Diagnostics diagnostics;
  for (Finding& finding : findings) diagnostics.add(std::move(finding.diagnostic));

  if (options.policy.isEnabled(Code::RedundantRule)) {
    Diagnostics redundant;
    for (ClassId id : findRedundantRules(theory, options.work, redundant))
      survey.classes[id].timedOut = true;
    if (options.dropHidden) options.dropHidden(redundant);
    diagnostics.append(std::move(redundant));
  }
  for (ClassId id : model.classes.ids())
    if (survey.classes[id].timedOut) reportUndecided(model.classes[id], diagnostics);
  return diagnostics;
}

} // namespace lineup
