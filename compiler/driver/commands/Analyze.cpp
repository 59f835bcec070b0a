// `lineup analyze`: whether each class has a product, and what is always and never in it.
#include "driver/Command.h"
#include "driver/ModelInput.h"
#include "logic/Analysis.h"
#include "logic/EachClass.h"
#include "logic/resolve/Wording.h"
#include "support/JsonWriter.h"
#include "support/Strings.h"

#include <algorithm>

namespace lineup {
namespace {

void writeList(OutputStream& out, const Model& model, std::string_view heading,
               std::span<const SpecificationId> ids) {
  out << heading << ": " << (ids.empty() ? "none" : groupDigits(cat(ids.size()))) << '\n';
  writeSpecificationTable(out, model, ids);
}

void writeText(OutputStream& out, const Model& model, const ClassAnalysis& analysis) {
  out << "Class " << idAndName(model.classes[analysis.id]) << " offers "
      << counted(analysis.offeredCount, "specification") << ".\n";
  if (!analysis.valid) {
    out << "Undecided: the time limit was reached.\n";
  } else if (!*analysis.valid) {
    out << "It has no valid configuration.\n";
  } else {
    if (analysis.count) out << "Valid configurations: " << groupDigits(*analysis.count) << '\n';
    if (analysis.timedOut) out << "Valid configurations: not counted within the time limit\n";
    writeList(out, model, "In every product", analysis.backbone.always);
    writeList(out, model, "In no product", analysis.backbone.never);
  }
}

void writeJson(JsonWriter& json, const Model& model, const ClassAnalysis& analysis) {
  json.member("id", model.classes[analysis.id].id);
  if (analysis.valid) {
    json.member("valid", *analysis.valid);
    writeSpecifications(json, model, "always", analysis.backbone.always);
    writeSpecifications(json, model, "never", analysis.backbone.never);
  }
  if (analysis.count) json.member("count", *analysis.count);
  if (analysis.timedOut) json.member("undecided", true);
}

ExitStatus analyze(Invocation& invocation) {
  const Options& options = invocation.options();
  const auto compilation = readSoundModel(invocation, options.arguments);
  const Model& model = compilation->model;
  const std::vector<ClassId> ids =
      options.className.empty() ? allClasses(model) : std::vector{chosenClass(invocation, model)};
  Theory theory(model);
  std::vector<ClassAnalysis> analyses =
      analyzeClasses(theory, ids, options.count, invocation.work());

  OutputStream& out = invocation.out();
  if (options.format == "json") {
    std::sort(analyses.begin(), analyses.end(), [&](const auto& left, const auto& right) {
      return model.classes[left.id].id < model.classes[right.id].id;
    });
    JsonWriter json(out);
    json.document([&] {
      json.array("classes", [&] {
        for (const ClassAnalysis& each : analyses)
          json.object([&] { writeJson(json, model, each); });
      });
    });
  } else if (analyses.empty()) {
    out << "The model has no class.\n";
  } else {
    for (const ClassAnalysis& each : analyses)
      writeText(out << (&each == analyses.data() ? "" : "\n"), model, each);
  }

  ExitStatus status = ExitStatus::Success;
  for (const ClassAnalysis& each : analyses) {
    if (!each.timedOut) continue;
    invocation.err() << "lineup: the time limit was reached in class "
                     << quote(model.classes[each.id].id) << "; allow more with --time-limit\n";
    status = ExitStatus::Undecided;
  }
  return status;
}

const Registration kAnalyze({
    .name = "analyze",
    .topic = Topic::Ask,
    .summary = "Show what is in every product of a class, and what is in none",
    .usage = "[PATH...] [--class C] [--count] [--format text|json]",
    .example = "lineup analyze cars.lineup --class A40 --count",
    .flags = {Flag::Class, Flag::Count, Flag::Format, Flag::Output},
    .formats = {"text", "json"},
    .run = analyze,
});

} // namespace
} // namespace lineup
