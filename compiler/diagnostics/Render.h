// The forms in which diagnostics are shown. Each takes them in the order given.
#pragma once

#include "diagnostics/Diagnostic.h"
#include "support/OutputStream.h"

namespace lineup {

struct TextStyle {
  bool color = false;
  /// Stops after this many errors; 0 for never.
  unsigned errorLimit = 0;
};

/// For people: source lines with carets, and each cause once with what follows from it.
void renderText(const Diagnostics& diagnostics, const SourceSet& sources, const TextStyle& style,
                OutputStream& out);

void renderJson(const Diagnostics& diagnostics, const SourceSet& sources, OutputStream& out);

/// SARIF 2.1.0. Files beneath the folder `root` are named relative to it.
void renderSarif(const Diagnostics& diagnostics, const SourceSet& sources, std::string_view root,
                 OutputStream& out);

/// GitHub's workflow commands, which become annotations. `root` is the repository's folder.
void renderGitHub(const Diagnostics& diagnostics, const SourceSet& sources, std::string_view root,
                  OutputStream& out);

} // namespace lineup
