// Writes the changes between two versions for people and for programs.
#pragma once

#include "logic/diff/Diff.h"
#include "support/OutputStream.h"

namespace lineup {

/// Leaves out the changes that a class merely inherits, and ends with a summary line.
void writeChangesAsText(std::span<const Change> changes, OutputStream& out);

/// Likewise, for a pull request's comment: breaking changes first, and not too long.
void writeChangesAsMarkdown(std::span<const Change> changes, OutputStream& out);

void writeChangesAsJson(std::span<const Change> changes, OutputStream& out);

} // namespace lineup
