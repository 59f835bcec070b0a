// The one description of each flag, for the parser, the help and the completions.
#pragma once

#include "driver/Command.h"

#include <string>
#include <string_view>
#include <vector>

namespace lineup {

struct FlagInfo {
  Flag flag;
  /// Without dashes. Either may be empty.
  std::string_view name;
  std::string_view letter;
  /// What stands for its value in the help; empty for a switch.
  std::string_view value;
  std::string_view help;
  /// Called for each occurrence. Throws UsageError for a wrong value.
  void (*store)(Options& options, const std::string& value);

  bool isCommon() const { return flag >= Flag::Warning; }
  /// "--class", or "-W" for a flag that has only a letter.
  std::string spelling() const;
};

const std::vector<FlagInfo>& allFlags();

/// Its own flags, then the common ones.
std::vector<FlagInfo> flagsOf(const Command& command);

/// The values that the flag takes in this command; empty if they are not a closed set.
std::vector<std::string> choicesOf(Flag flag, const Command& command);

} // namespace lineup
