// `lineup help`: the help as text, as a man page, or as a shell's completions.
#include "driver/Help.h"
#include "driver/Invocation.h"
#include "support/Errors.h"

namespace lineup {
namespace {

ExitStatus help(Invocation& invocation) {
  const Options& options = invocation.options();
  if (options.arguments.size() > (options.format == "text" ? 1U : 0U))
    throw UsageError("name one command, or give --format for all of them");
  if (options.format == "man")
    writeManPage(invocation.out());
  else if (options.format != "text")
    writeCompletions(options.format, invocation.out());
  else if (options.arguments.empty())
    writeOverview(invocation.out());
  else
    writeCommandHelp(requireCommand(options.arguments.front()), invocation.out());
  return ExitStatus::Success;
}

const Registration kHelp({
    .name = "help",
    .topic = Topic::Tools,
    .summary = "Describe a command, or print the man page or a shell's completions",
    .usage = "[COMMAND] [--format text|man|bash|zsh|fish]",
    .example = "lineup help build",
    .flags = {Flag::Format, Flag::Output},
    .formats = {"text", "man", "bash", "zsh", "fish"},
    .run = help,
});

} // namespace
} // namespace lineup
