// The rows of a CSV or TSV file, in whatever encoding and with whatever separator it was saved.
#pragma once

#include "diagnostics/Diagnostic.h"
#include "formats/sheet/Header.h"
#include "source/InputFile.h"

#include <memory>

namespace lineup::sheet {

/// Unless a `sep=` line names the separator, it is the one under which `findHeader` does best.
std::unique_ptr<RowSource> openCsv(InputFile& input, const std::string& encoding,
                                   const HeaderFinder& findHeader, Diagnostics& diagnostics);

} // namespace lineup::sheet
