// What a command is. Each file in commands/ describes and registers one, and the help, the man page
// and the shell completions are all made from these descriptions.
#pragma once

#include "driver/Options.h"

#include <string_view>
#include <vector>

namespace lineup {

class Invocation;

enum class ExitStatus : uint8_t {
  Success = 0,
  /// The input has errors, or the answer is no.
  Failure = 1,
  /// A wrong call, or a file that cannot be read or written.
  Usage = 2,
  Undecided = 3,
  InternalFault = 70,
  /// As shells report a process that Ctrl-C ended.
  Interrupted = 130,
};

/// Where the help lists a command.
enum class Topic : uint8_t { Compile, Ask, Exchange, Tools };

struct Command {
  std::string_view name;
  Topic topic;
  /// One short line, starting with a verb.
  std::string_view summary;
  /// What follows the name: "PATH... --class C [--with a,b]".
  std::string_view usage;
  /// A whole command line.
  std::string_view example;
  /// Beside those that every command takes.
  std::vector<Flag> flags = {};
  /// The values of `--format`, the default first.
  std::vector<std::string_view> formats = {};
  /// May throw UsageError, FileError, TimeLimitReached or InputHasErrors, which `main`
  /// turns into a message and an exit status.
  ExitStatus (*run)(Invocation&) = nullptr;
};

/// `const Registration kCount({.name = "count", …});` at namespace scope adds a command.
struct Registration {
  explicit Registration(Command command);
};

/// By topic, then name.
const std::vector<Command>& allCommands();

/// Throws a UsageError that suggests a close name.
const Command& requireCommand(std::string_view name);

} // namespace lineup
