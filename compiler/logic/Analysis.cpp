#include "logic/Analysis.h"

#include "logic/EachClass.h"
#include "logic/count/Count.h"

#include <algorithm>

namespace lineup {
namespace {

ClassAnalysis analyzeClass(const Theory& theory, ClassTheory productClass, bool withCount,
                           const Budget& budget) {
  ClassAnalysis analysis{.id = productClass.id, .offeredCount = productClass.offered.size()};
  Reasoner reasoner(theory, std::move(productClass), budget);
  try {
    const bool valid = reasoner.possible();
    if (valid) analysis.backbone = reasoner.backbone();
    analysis.valid = valid;
    if (withCount)
      analysis.count = valid ? countConfigurations(theory, reasoner.productClass(), budget) : "0";
  } catch (const TimeLimitReached&) {
    analysis.timedOut = true;
  }
  return analysis;
}

} // namespace

std::vector<ClassAnalysis> analyzeClasses(Theory& theory, std::span<const ClassId> ids,
                                          bool withCounts, const WorkOptions& work) {
  std::vector<ClassAnalysis> analyses(ids.size());
  forEachClass(theory, ids, work, "analysing classes", [&](ClassTheory each, const Budget& budget) {
    const auto position = std::lower_bound(ids.begin(), ids.end(), each.id) - ids.begin();
    analyses[position] = analyzeClass(theory, std::move(each), withCounts, budget);
  });
  return analyses;
}

} // namespace lineup
