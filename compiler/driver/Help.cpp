// The text of --help.
#include "driver/Help.h"

#include "driver/Flags.h"
#include "support/Strings.h"

namespace lineup {
namespace {

void writeRow(OutputStream& out, std::string_view left, size_t width, std::string_view right) {
  out << "  " << left << std::string(width - std::min(width - 1, left.size()), ' ') << right
      << '\n';
}

} // namespace

std::string flagSynopsis(const FlagInfo& info) {
  if (info.name.empty()) return cat(info.spelling(), info.value);
  return cat(info.letter.empty() ? "" : cat('-', info.letter, ", "), info.spelling(),
             info.value.empty() ? "" : " ", info.value);
}

std::string flagDescription(const FlagInfo& info, const Command& command) {
  const std::vector<std::string> choices = choicesOf(info.flag, command);
  return cat(info.help, choices.empty() ? "" : ": ", listed(choices, "or"));
}

void writeOverview(OutputStream& out) {
  constexpr std::string_view kTopics[] = {"Compile", "Ask", "Exchange", "Tools"};
  constexpr size_t kNameWidth = 10;
  out << "Lineup checks product models and writes them as STEP AP214.\n\n"
         "usage: lineup COMMAND [PATH...] [FLAGS]\n";
  const Command* previous = nullptr;
  for (const Command& command : allCommands()) {
    if (previous == nullptr || previous->topic != command.topic)
      out << '\n' << kTopics[static_cast<size_t>(command.topic)] << ":\n";
    writeRow(out, command.name, kNameWidth, command.summary);
    writeRow(out, "", kNameWidth + 2, command.example);
    previous = &command;
  }
  out << "\nA PATH is a file, a folder or -; with none, the nearest lineup.json names the "
         "sources.\n"
         "'lineup COMMAND --help' lists a command's flags; 'lineup --version' gives the release.\n";
}

void writeCommandHelp(const Command& command, OutputStream& out) {
  constexpr size_t kFlagWidth = 24;
  out << "usage: lineup " << command.name << ' ' << command.usage << "\n\n"
      << command.summary << "\n\nExample:\n  " << command.example << '\n';
  const FlagInfo* previous = nullptr;
  const std::vector<FlagInfo> flags = flagsOf(command);
  for (const FlagInfo& info : flags) {
    if (previous == nullptr || previous->isCommon() != info.isCommon())
      out << (info.isCommon() ? "\nFlags of every command:\n" : "\nFlags:\n");
    writeRow(out, flagSynopsis(info), kFlagWidth, flagDescription(info, command));
    previous = &info;
  }
}

} // namespace lineup
