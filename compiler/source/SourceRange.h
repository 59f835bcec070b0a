// A place in the input. Offsets count bytes of a file's decoded UTF-8 text.
#pragma once

#include "support/Table.h"

#include <compare>
#include <cstdint>

namespace lineup {

enum class FileId : uint32_t {};

struct SourceRange {
  FileId file = kNone<FileId>;
  uint32_t begin = 0;
  /// Exclusive.
  uint32_t end = 0;

  bool isValid() const { return file != kNone<FileId>; }
  auto operator<=>(const SourceRange&) const = default;
};

} // namespace lineup
