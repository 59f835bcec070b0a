// The `lineup` program: picks the command, and turns whatever ends it into an exit status.
#include "driver/CommandLine.h"
#include "driver/Help.h"
#include "driver/Invocation.h"
#include "driver/Signals.h"
#include "support/Errors.h"
#include "support/Strings.h"
#include "support/Suggest.h"
#include "support/Version.h"

#include <cstdio>

namespace lineup {
namespace {

/// Handles a call that starts with a flag, or has no arguments.
ExitStatus runWithoutCommand(std::span<const std::string> arguments) {
  Invocation invocation({});
  if (arguments.empty()) {
    writeOverview(invocation.err());
    return ExitStatus::Usage;
  }
  const std::string& flag = arguments.front();
  constexpr std::string_view kFlags[] = {"--help", "--version"};
  if (flag == "--help" || flag == "-h")
    writeOverview(invocation.out());
  else if (flag == "--version")
    invocation.out() << "lineup " << version() << '\n';
  else
    throw UsageError(cat("expected a command before ", quote(flag), didYouMean(flag, kFlags)));
  invocation.finish();
  return ExitStatus::Success;
}

ExitStatus run(std::span<const std::string> arguments) {
  if (arguments.empty() || arguments.front().starts_with('-')) return runWithoutCommand(arguments);
  const Command& command = requireCommand(arguments.front());
  Invocation invocation(parseCommandLine(command, arguments.subspan(1)));
  ExitStatus status = ExitStatus::Success;
  if (invocation.options().help)
    writeCommandHelp(command, invocation.out());
  else
    status = command.run(invocation);
  invocation.finish();
  return status;
}

ExitStatus fail(ExitStatus status, const char* message) {
  std::fprintf(stderr, "lineup: error: %s\n", message);
  return status;
}

ExitStatus runGuarded(std::span<const std::string> arguments) {
  try {
    return run(arguments);
  } catch (const InputHasErrors&) {
    return ExitStatus::Failure;
  } catch (const UsageError& error) {
    return fail(ExitStatus::Usage, error.what());
  } catch (const FileTooLarge& error) {
    return fail(ExitStatus::Failure, cat(error.what(), " [limit]").c_str());
  } catch (const FileError& error) {
    return fail(ExitStatus::Usage, error.what());
  } catch (const TimeLimitReached&) {
    return fail(ExitStatus::Undecided, "the time limit was reached before the answer was known; "
                                       "--time-limit SECONDS allows longer [undecided]");
  } catch (const std::bad_alloc&) {
    return fail(ExitStatus::InternalFault, "out of memory");
  } catch (const std::exception& error) {
    reportInternalFault(error.what());
    return ExitStatus::InternalFault;
  }
}

} // namespace
} // namespace lineup

int main(int argc, char** argv) {
  lineup::handleSignals();
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  return static_cast<int>(lineup::runGuarded(arguments));
}
