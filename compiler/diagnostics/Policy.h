// Which warnings are wanted, and which of them count as errors.
#pragma once

#include "diagnostics/Diagnostic.h"

#include <map>
#include <string_view>

namespace lineup {

struct Project;

class Policy {
public:
  /// `level` is "off", "warning" or "error". Throws UsageError for any other, for an unknown code,
  /// and for an attempt to lower an error.
  void set(std::string_view code, std::string_view level);
  void apply(const Project& project);

  /// What follows `-W` on the command line: `error`, `error=CODE`, `CODE` or `no-CODE`.
  void applyFlag(std::string_view flag);

  Severity severity(Code code) const;
  bool isEnabled(Code code) const { return severity(code) != Severity::Off; }

  /// Drops the warnings that are off, and raises those that count as errors. Errors stay as they
  /// are, so silence `// allow:` warnings first.
  void enforce(Diagnostics& diagnostics) const;

  bool operator==(const Policy&) const = default;

private:
  std::map<Code, Severity> chosen_;
  bool warningsAreErrors_ = false;
};

} // namespace lineup
