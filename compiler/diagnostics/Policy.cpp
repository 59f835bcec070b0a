#include "diagnostics/Policy.h"

#include "source/Project.h"
#include "support/Errors.h"
#include "support/Strings.h"

namespace lineup {

void Policy::set(std::string_view code, std::string_view level) {
  const CodeInfo& info = codeInfo(requireCode(code));
  for (const Severity severity : {Severity::Off, Severity::Warning, Severity::Error}) {
    if (severityName(severity) != level) continue;
    if (!info.isWarning() && severity == Severity::Off)
      throw UsageError(cat(quote(code), " is an error, and only warnings can be turned off"));
    if (!info.isWarning() && severity == Severity::Warning)
      throw UsageError(cat(quote(code), " is an error, and cannot be made a warning"));
    chosen_[info.code] = severity;
    return;
  }
  throw UsageError(cat("the level of ", quote(code), " must be 'off', 'warning' or 'error', not ",
                       quote(level)));
}

void Policy::apply(const Project& project) {
  try {
    for (const auto& [code, level] : project.warnings) set(code, level);
  } catch (const UsageError& error) {
    throw UsageError(cat(project.path, ": ", error.what()));
  }
}

void Policy::applyFlag(std::string_view flag) {
  constexpr std::string_view kRaise = "error=";
  constexpr std::string_view kSilence = "no-";
  if (flag == "error")
    warningsAreErrors_ = true;
  else if (flag.starts_with(kRaise))
    set(flag.substr(kRaise.size()), "error");
  else if (flag.starts_with(kSilence))
    set(flag.substr(kSilence.size()), "off");
  else
    set(flag, "warning");
}

Severity Policy::severity(Code code) const {
  const auto chosen = chosen_.find(code);
  const Severity severity = chosen == chosen_.end() ? codeInfo(code).severity : chosen->second;
  return severity == Severity::Warning && warningsAreErrors_ ? Severity::Error : severity;
}

void Policy::enforce(Diagnostics& diagnostics) const {
  for (Diagnostic& diagnostic : diagnostics)
    if (diagnostic.severity != Severity::Error) diagnostic.severity = severity(diagnostic.code);
  diagnostics.removeIf(
      [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Off; });
}

} // namespace lineup
