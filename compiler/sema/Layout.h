// Edits that add a statement to a file. They keep its indentation and its line ends.
#pragma once

#include "diagnostics/Diagnostic.h"
#include "syntax/Tree.h"

namespace lineup::sema {

/// The blanks that open the line of `offset`.
std::string_view indentationAt(const SourceFile& file, uint32_t offset);

/// Adds `statement` at the end of a block's body, and the braces if it has none. Gives no edit if
/// the block is damaged or belongs to the standard library.
std::vector<TextEdit> addToBody(const SourceFile& source, FileId file, const syntax::Block& block,
                                std::string_view statement);

/// Adds a top-level statement at the end of a file.
TextEdit addToFile(const SourceFile& source, FileId file, std::string_view statement);

/// Adds `import TARGET` among the file's imports, or else before its first statement.
TextEdit addImport(const SourceFile& source, const syntax::Tree& tree, FileId file,
                   std::string_view target);

} // namespace lineup::sema
