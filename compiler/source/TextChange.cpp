// Strips the common start and end of two texts.
#include "source/TextChange.h"

#include "support/Unicode.h"

#include <algorithm>

namespace lineup {
namespace {

/// Whole blocks are compared first, because `memcmp` is many times quicker than a loop over bytes.
constexpr size_t kBlock = 512;

size_t commonPrefix(std::string_view a, std::string_view b) {
  const size_t most = std::min(a.size(), b.size());
  size_t length = 0;
  while (length + kBlock <= most && a.substr(length, kBlock) == b.substr(length, kBlock))
    length += kBlock;
  while (length < most && a[length] == b[length]) ++length;
  return length;
}

size_t commonSuffix(std::string_view a, std::string_view b) {
  const size_t size = a.size();
  while (a.size() >= kBlock && b.ends_with(a.substr(a.size() - kBlock))) {
    a.remove_suffix(kBlock);
    b.remove_suffix(kBlock);
  }
  while (!a.empty() && b.ends_with(a.back())) {
    a.remove_suffix(1);
    b.remove_suffix(1);
  }
  return size - a.size();
}

bool cutsAUnit(std::string_view text, size_t offset) {
  return offset > 0 && offset < text.size() &&
         (isContinuationByte(text[offset]) || text.substr(offset - 1, 2) == "\r\n");
}

} // namespace

TextChange::TextChange(std::string_view before, std::string_view after) {
  size_t prefix = commonPrefix(before, after);
  while (cutsAUnit(before, prefix) || cutsAUnit(after, prefix)) --prefix;
  size_t suffix = commonSuffix(before.substr(prefix), after.substr(prefix));
  while (cutsAUnit(before, before.size() - suffix) || cutsAUnit(after, after.size() - suffix))
    --suffix;
  begin = static_cast<uint32_t>(prefix);
  removed = before.substr(prefix, before.size() - suffix - prefix);
  inserted = after.substr(prefix, after.size() - suffix - prefix);
}

} // namespace lineup
