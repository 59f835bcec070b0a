// Turns other tools' files into Lineup syntax trees.
#pragma once

#include "diagnostics/Diagnostic.h"
#include "source/InputFile.h"
#include "support/Budget.h"
#include "syntax/Tree.h"

#include <span>

namespace lineup {

struct ImportOptions {
  /// Empty unless the user named one.
  std::string encoding;
  std::string sheet;
  std::string className;
  WorkOptions work;
};

/// What an importer reads from and reports to. One that keeps the file's text adds it to
/// `sources` and reports ranges; one that streams reports a Place.
struct ImportContext {
  InputFile& input;
  const ImportOptions& options;
  SourceSet& sources;
  Diagnostics& diagnostics;
};

struct ImportFormat {
  /// As `--from` spells it.
  std::string_view name;
  /// Whether a file with these first bytes is of this format.
  bool (*recognize)(std::string_view head);
  /// For a file whose content decides nothing. With their dots.
  std::vector<std::string_view> suffixes;
  /// The tree means nothing if errors were reported. May throw FileError or UsageError.
  syntax::Tree (*read)(const ImportContext& context);
};

/// In the order in which they are tried.
std::span<const ImportFormat> importFormats();

/// The format named `requested` or, if that is empty, the one that the content and then the
/// file's suffix suggest. Throws UsageError if there is none.
const ImportFormat& chooseImportFormat(InputFile& input, std::string_view requested);

} // namespace lineup
