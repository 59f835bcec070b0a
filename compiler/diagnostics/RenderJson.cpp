// Diagnostics as the JSON document of `lineup check --format json`.
#include "diagnostics/Region.h"
#include "diagnostics/Render.h"
#include "support/JsonWriter.h"

namespace lineup {
namespace {

void writeRegion(JsonWriter& json, const Region& region) {
  json.member("file", region.path);
  json.member("line", region.begin.line);
  json.member("column", region.begin.column);
  json.member("endLine", region.end.line);
  json.member("endColumn", region.end.column);
}

void writeFix(JsonWriter& json, const Fix& fix, const SourceSet& sources) {
  json.member("message", fix.message);
  json.array("edits", [&] {
    for (const TextEdit& edit : fix.edits)
      json.object([&] {
        writeRegion(json, regionOf(edit.range, sources));
        json.member("replacement", edit.replacement);
      });
  });
}

void writeDiagnostic(JsonWriter& json, const Diagnostic& diagnostic, const SourceSet& sources) {
  json.member("code", codeInfo(diagnostic.code).name);
  json.member("severity", severityName(diagnostic.severity));
  json.member("message", diagnostic.message);
  writeRegion(json, regionOf(diagnostic, sources));
  if (!diagnostic.subject.empty()) json.member("subject", diagnostic.subject);
  if (!diagnostic.cause.empty()) json.member("cause", diagnostic.cause);
  json.array("notes", [&] {
    for (const Note& note : diagnostic.notes)
      json.object([&] {
        json.member("message", note.message);
        writeRegion(json, regionOf(note, diagnostic, sources));
      });
  });
  json.array("fixes", [&] {
    for (const Fix& fix : diagnostic.fixes) json.object([&] { writeFix(json, fix, sources); });
  });
}

} // namespace

void renderJson(const Diagnostics& diagnostics, const SourceSet& sources, OutputStream& out) {
  JsonWriter json(out);
  json.document([&] {
    json.array("diagnostics", [&] {
      for (const Diagnostic& diagnostic : diagnostics)
        json.object([&] { writeDiagnostic(json, diagnostic, sources); });
    });
  });
}

} // namespace lineup
