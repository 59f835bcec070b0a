// `lineup diff`: what changed in meaning between two versions of a model.
#include "driver/Command.h"
#include "driver/VersionInput.h"
#include "logic/diff/DiffWriters.h"

namespace lineup {
namespace {

ExitStatus compareVersions(Invocation& invocation) {
  const Options& options = invocation.options();
  const Versions versions = readVersions(invocation);

  const std::vector<Change> changes =
      compareModels(versions.before.version(), versions.after.version(), invocation.work());
  if (options.format == "json")
    writeChangesAsJson(changes, invocation.out());
  else if (options.format == "markdown")
    writeChangesAsMarkdown(changes, invocation.out());
  else
    writeChangesAsText(changes, invocation.out());
  return options.breaking && hasBreakingChange(changes) ? ExitStatus::Failure : ExitStatus::Success;
}

const Registration kDiff({
    .name = "diff",
    .topic = Topic::Ask,
    .summary = "Show what changed in meaning between two versions",
    .usage = "(OLD NEW | [PATH...] --against GIT-REF) [--breaking]",
    .example = "lineup diff --against origin/main --breaking",
    .flags = {Flag::Breaking, Flag::Against, Flag::Format, Flag::Output},
    .formats = {"text", "json", "markdown"},
    .run = compareVersions,
});

} // namespace
} // namespace lineup
