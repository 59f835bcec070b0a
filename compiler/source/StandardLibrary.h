// The `std.NAME` modules, which are built into the programs.
#pragma once

#include "source/SourceFile.h"

#include <memory>
#include <string>
#include <vector>

namespace lineup {

/// Every NAME, sorted.
const std::vector<std::string>& standardModuleNames();

/// Null if there is no such module. Its path is `<std>/NAME.lineup`, and each call gives the same
/// object.
std::shared_ptr<const SourceFile> standardModule(std::string_view name);

bool isStandardModulePath(std::string_view path);

} // namespace lineup
