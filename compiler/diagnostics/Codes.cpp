#include "diagnostics/Codes.h"

#include "support/Errors.h"
#include "support/Strings.h"
#include "support/Suggest.h"

namespace lineup {
namespace {

constexpr CodeInfo kCodes[] = {
#define LINEUP_CODE(identifier, name, stage, severity)                                             \
  {Code::identifier, name, Stage::stage, Severity::severity},
    LINEUP_CODES(LINEUP_CODE)
#undef LINEUP_CODE
};

} // namespace

std::span<const CodeInfo> allCodes() { return kCodes; }

const CodeInfo& codeInfo(Code code) { return kCodes[static_cast<size_t>(code)]; }

std::optional<Code> findCode(std::string_view name) {
  for (const CodeInfo& info : kCodes)
    if (info.name == name) return info.code;
  return std::nullopt;
}

Code requireCode(std::string_view name) {
  if (const std::optional<Code> code = findCode(name)) return *code;
  Suggester suggester(name);
  for (const CodeInfo& info : kCodes) suggester.consider(info.name);
  throw UsageError(cat("unknown diagnostic code ", quote(name), suggester.hint()));
}

std::string_view severityName(Severity severity) {
  constexpr std::string_view kNames[] = {"off", "warning", "error"};
  return kNames[static_cast<size_t>(severity)];
}

} // namespace lineup
