// `lineup explain`: the manual's entry for a diagnostic code, or the list of codes.
#include "diagnostics/Manual.h"
#include "driver/Command.h"
#include "driver/Invocation.h"
#include "support/Errors.h"

namespace lineup {
namespace {

std::string_view kindOf(const CodeInfo& info) {
  return info.severity == Severity::Off ? "warning, off by default" : severityName(info.severity);
}

ExitStatus explain(Invocation& invocation) {
  const std::vector<std::string>& arguments = invocation.options().arguments;
  if (arguments.size() > 1) throw UsageError("name one code, or none to list them all");
  OutputStream& out = invocation.out();
  if (arguments.empty()) {
    for (const CodeInfo& info : allCodes())
      out << info.name << " (" << kindOf(info) << ")\n  " << manualEntry(info.code).summary()
          << '\n';
    return ExitStatus::Success;
  }
  // A code is often pasted from a message, brackets and all.
  std::string_view name = arguments.front();
  if (name.starts_with('[') && name.ends_with(']')) name = name.substr(1, name.size() - 2);
  const CodeInfo& info = codeInfo(requireCode(name));
  out << info.name << " (" << kindOf(info) << ")\n\n" << manualEntry(info.code).plainText();
  return ExitStatus::Success;
}

const Registration kExplain({
    .name = "explain",
    .topic = Topic::Tools,
    .summary = "Say what a diagnostic code means, with an example",
    .usage = "[CODE]",
    .example = "lineup explain dead-specification",
    .run = explain,
});

} // namespace
} // namespace lineup
