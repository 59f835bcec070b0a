// Reads a command's arguments, through llvm::cl.
#pragma once

#include "driver/Command.h"

#include <span>

namespace lineup {

/// `arguments` are those after the command's name. Throws UsageError. Call it once only, because
/// llvm::cl keeps its state in the process.
Options parseCommandLine(const Command& command, std::span<const std::string> arguments);

} // namespace lineup
