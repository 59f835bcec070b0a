// How the process ends when it does not end by itself.
#pragma once

#include <string_view>

namespace lineup {

/// From here on Ctrl-C or a crash removes unfinished output, says what happened and exits. A
/// closed pipe or a file size limit makes the write fail instead of ending the process.
void handleSignals();

/// Tells the user of a fault of ours and what to report. Safe in a signal handler.
void reportInternalFault(std::string_view what);

} // namespace lineup
