// The one place where byte offsets meet the protocol's lines and UTF-16 columns.
#pragma once

#include "protocol/Protocol.h"
#include "source/SourceFile.h"

namespace lineup::lsp {

inline Position toPosition(const SourceFile& file, uint32_t offset) {
  const LineColumn place = file.position(offset, ColumnUnit::Utf16);
  return {place.line, place.column};
}

/// Takes anything with `begin` and `end` offsets.
template <typename Bytes>
Range toRange(const SourceFile& file, const Bytes& bytes) {
  return {toPosition(file, bytes.begin), toPosition(file, bytes.end)};
}

inline uint32_t toOffset(const SourceFile& file, Position position) {
  return file.offset({position.line, position.character}, ColumnUnit::Utf16);
}

} // namespace lineup::lsp
