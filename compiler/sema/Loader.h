// Finds and parses the files of a model.
#pragma once

#include "sema/Compilation.h"

namespace lineup::sema {

/// Fills the compilation's sources, trees and imports, and reports what went wrong in reading.
/// Returns false if a file is missing from the model, so that any name may be declared elsewhere.
bool loadFiles(const FileSystem& files, std::span<const std::string> paths,
               const CompileOptions& options, Compilation& compilation);

} // namespace lineup::sema
