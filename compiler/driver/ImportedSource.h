// How commands read another tool's file.
#pragma once

#include "driver/Invocation.h"
#include "formats/Import.h"

namespace lineup {

/// The file as formatted Lineup source. Shows the importer's findings, and throws InputHasErrors if
/// one of them is an error.
std::string importSource(Invocation& invocation, InputFile& input, const ImportFormat& format);

} // namespace lineup
