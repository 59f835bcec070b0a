// Edits that add a statement to the source, for fixes. They keep the file's indentation and line
// ends.
#pragma once

#include "sema/Context.h"

namespace lineup::sema {

/// Adds `statement` at the end of a block's body, and the braces if it has none. Gives no edit if
/// the block is damaged or belongs to the standard library.
std::vector<TextEdit> addToBody(const Context& context, FileId file, const syntax::Block& block,
                                std::string_view statement);

/// Adds a top-level statement at the end of a file.
TextEdit addToFile(const Context& context, FileId file, std::string_view statement);

/// Adds `import std.MODULE` among the file's imports, or else before its first statement.
TextEdit addImport(const Context& context, FileId file, std::string_view module);

/// Ends a `not-offered` error with its cause, if that is a `withdraw`, or else with the fix of
/// associating the specification.
void explainNotOffered(const Context& context, Diagnostic& error, ClassId productClass,
                       SpecificationId specification);

} // namespace lineup::sema
