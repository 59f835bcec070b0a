// The rows of one sheet of a workbook.
#pragma once

#include "formats/sheet/Workbook.h"

namespace lineup::sheet {

/// Every cell of a merged range gets the content of its first.
std::unique_ptr<RowSource> openWorksheet(const Workbook& workbook, const Package& package,
                                         const std::string& part);

} // namespace lineup::sheet
