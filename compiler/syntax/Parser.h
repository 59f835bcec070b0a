// Turns the text of a file into its syntax tree.
#pragma once

#include "source/SourceRange.h"
#include "syntax/Tree.h"

#include <optional>
#include <string_view>

namespace lineup {
class Diagnostics;
}

namespace lineup::syntax {

/// Parses valid UTF-8. Any text gives a tree; the mistakes are in its `errors`.
/// A long text is parsed in pieces on up to `jobs` threads, which gives the same tree.
Tree parse(std::string_view text, unsigned jobs = 1);

/// Brings `tree`, which was parsed from `oldText`, up to date with `newText`. Only the statements
/// or table rows around the change are parsed again, and the result equals `parse(newText)`.
/// Returns the part of `newText` that was parsed.
Span reparse(Tree& tree, std::string_view oldText, std::string_view newText);

/// Reports the tree's errors as `syntax` and `limit` diagnostics in `file`.
void reportErrors(const Tree& tree, FileId file, Diagnostics& diagnostics);

/// Reads a whole text as `name` or `category.name`, as flags and spreadsheets spell references.
std::optional<Ref> parseRef(std::string_view text);

inline SourceRange rangeIn(FileId file, Span span) { return {file, span.begin, span.end}; }

} // namespace lineup::syntax
