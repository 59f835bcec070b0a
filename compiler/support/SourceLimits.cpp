#include "support/SourceLimits.h"

#include "support/Limits.h"
#include "support/Part21String.h"
#include "support/Strings.h"
#include "support/Unicode.h"

namespace lineup {

std::optional<std::string> nameExcess(std::string_view name) {
  if (countCodePoints(name) <= limits::kNameLength) return std::nullopt;
  return cat("this name is longer than the limit of ", counted(limits::kNameLength, "character"));
}

std::optional<std::string> stringExcess(std::string_view text) {
  if (part21Size(text) <= limits::kEncodedStringBytes) return std::nullopt;
  return cat("this text is longer than the limit of ", counted(limits::kEncodedStringBytes, "byte"),
             " for a STEP string");
}

} // namespace lineup
