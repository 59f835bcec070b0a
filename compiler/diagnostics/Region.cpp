#include "diagnostics/Region.h"

#include "support/Strings.h"

namespace lineup {

std::string Region::toString() const {
  std::string text = printable(path);
  if (begin.line > 0) append(text, ':', begin.line);
  if (begin.line > 0 && begin.column > 0) append(text, ':', begin.column);
  return text;
}

Region regionOf(SourceRange range, const SourceSet& sources) {
  if (!range.isValid()) return {};
  const SourceFile& file = sources[range.file];
  const auto fromOne = [&](uint32_t offset) {
    const LineColumn position = file.position(offset);
    return LineColumn{position.line + 1, position.column + 1};
  };
  return {file.path(), fromOne(range.begin), fromOne(range.end)};
}

Region regionOf(const Diagnostic& diagnostic, const SourceSet& sources) {
  if (diagnostic.range.isValid()) return regionOf(diagnostic.range, sources);
  const LineColumn position{diagnostic.place.line, diagnostic.place.column};
  return {diagnostic.place.path, position, position};
}

Region regionOf(const Note& note, const Diagnostic& diagnostic, const SourceSet& sources) {
  return note.range.isValid() ? regionOf(note.range, sources) : regionOf(diagnostic, sources);
}

} // namespace lineup
