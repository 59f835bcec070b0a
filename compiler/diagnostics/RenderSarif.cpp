// Diagnostics as a SARIF 2.1.0 log. Section numbers are those of the OASIS standard.
#include "diagnostics/Manual.h"
#include "diagnostics/Region.h"
#include "diagnostics/Render.h"
#include "source/Path.h"
#include "source/StandardLibrary.h"
#include "support/JsonWriter.h"
#include "support/Strings.h"
#include "support/Version.h"

#include <map>

namespace lineup {
namespace {

constexpr std::string_view kSchema =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
constexpr std::string_view kSourceRoot = "%SRCROOT%";
constexpr std::string_view kLibraryRoot = "LINEUP_STDLIB";

/// Braces would be placeholders (3.11.5), and `[a](b)` a link (3.11.6).
std::string escapeMessage(std::string_view text) {
  const bool looksLikeLink = text.find("](") != std::string_view::npos;
  std::string out;
  for (const char character : text) {
    if (character == '{' || character == '}') out += character;
    if (looksLikeLink && (character == '[' || character == ']')) out += '\\';
    out += character;
  }
  return out;
}

class SarifWriter {
public:
  SarifWriter(const SourceSet& sources, std::string_view root, OutputStream& out)
      : sources_(sources), root_(absolutePath(root)), json_(out) {}

  void log(const Diagnostics& diagnostics) {
    json_.object([&] {
      json_.member("$schema", kSchema);
      json_.member("version", "2.1.0");
      // The standard allows no key of our own outside a property bag.
      json_.object("properties", [&] { json_.member("format", kJsonFormat); });
      json_.array("runs", [&] { json_.object([&] { run(diagnostics); }); });
    });
  }

private:
  void run(const Diagnostics& diagnostics) {
    json_.object("tool", [&] { json_.object("driver", [&] { driver(); }); });
    json_.member("columnKind", "unicodeCodePoints");
    json_.array("newlineSequences", [&] {
      for (const char* lineEnd : {"\r\n", "\n", "\r"}) json_.value(lineEnd);
    });
    json_.array("results", [&] {
      for (const Diagnostic& diagnostic : diagnostics) json_.object([&] { result(diagnostic); });
    });
  }

  void driver() {
    json_.member("name", "Lineup");
    json_.member("semanticVersion", version());
    json_.array("rules", [&] {
      for (const CodeInfo& info : allCodes()) json_.object([&] { rule(info); });
    });
  }

  void rule(const CodeInfo& info) {
    const ManualEntry entry = manualEntry(info.code);
    json_.member("id", info.name);
    message("shortDescription", entry.summary());
    message("fullDescription", entry.description());
    json_.object("help", [&] {
      json_.member("text", escapeMessage(entry.plainText()));
      json_.member("markdown", escapeMessage(entry.markdown));
    });
    json_.object("defaultConfiguration", [&] {
      json_.member("enabled", info.severity != Severity::Off);
      json_.member("level", info.isWarning() ? "warning" : "error");
    });
  }

  void result(const Diagnostic& diagnostic) {
    json_.member("ruleId", codeInfo(diagnostic.code).name);
    json_.member("ruleIndex", static_cast<unsigned>(diagnostic.code));
    json_.member("level", severityName(diagnostic.severity));
    message("message", diagnostic.message);
    json_.array("locations",
                [&] { json_.object([&] { physicalLocation(regionOf(diagnostic, sources_)); }); });
    json_.array("relatedLocations", [&] {
      unsigned id = 0;
      for (const Note& note : diagnostic.notes)
        json_.object([&] {
          json_.member("id", ++id);
          physicalLocation(regionOf(note, diagnostic, sources_));
          message("message", note.message);
        });
    });
    json_.array("fixes", [&] {
      for (const Fix& candidate : diagnostic.fixes)
        if (!candidate.edits.empty()) json_.object([&] { fix(candidate); });
    });
    if (!diagnostic.cause.empty())
      json_.object("properties", [&] { json_.member("cause", diagnostic.cause); });
  }

  void fix(const Fix& candidate) {
    // A fix names each file once (3.55.3).
    std::map<FileId, std::vector<const TextEdit*>> editsByFile;
    for (const TextEdit& edit : candidate.edits) editsByFile[edit.range.file].push_back(&edit);
    message("description", candidate.message);
    json_.array("artifactChanges", [&] {
      for (const auto& change : editsByFile)
        json_.object([&] {
          artifactLocation(sources_[change.first].path());
          json_.array("replacements", [&] {
            for (const TextEdit* edit : change.second) json_.object([&] { replacement(*edit); });
          });
        });
    });
  }

  void replacement(const TextEdit& edit) {
    region("deletedRegion", regionOf(edit.range, sources_));
    json_.object("insertedContent", [&] { json_.member("text", edit.replacement); });
  }

  void physicalLocation(const Region& place) {
    json_.object("physicalLocation", [&] {
      artifactLocation(place.path);
      if (place.begin.line > 0) region("region", place);
    });
  }

  void artifactLocation(std::string_view path) {
    json_.object("artifactLocation", [&] {
      const bool isStandard = isStandardModulePath(path);
      const std::string relative = isStandard ? fileName(path) : relativePath(path, root_);
      if (relative.starts_with("../"))
        return json_.member("uri", "file://" + percentEncodePath(absolutePath(path)));
      json_.member("uri", percentEncodePath(relative));
      json_.member("uriBaseId", isStandard ? kLibraryRoot : kSourceRoot);
    });
  }

  void region(std::string_view key, const Region& place) {
    json_.object(key, [&] {
      json_.member("startLine", place.begin.line);
      json_.member("endLine", place.end.line);
      if (place.begin.column == 0) return;
      json_.member("startColumn", place.begin.column);
      json_.member("endColumn", place.end.column);
    });
  }

  void message(std::string_view key, std::string_view text) {
    json_.object(key, [&] { json_.member("text", escapeMessage(text)); });
  }

  const SourceSet& sources_;
  std::string root_;
  JsonWriter json_;
};

} // namespace

void renderSarif(const Diagnostics& diagnostics, const SourceSet& sources, std::string_view root,
                 OutputStream& out) {
  SarifWriter(sources, root, out).log(diagnostics);
  out << '\n';
}

} // namespace lineup
