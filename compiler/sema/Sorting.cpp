// Sorting names is much of the work on each keystroke. Generated codes share long prefixes, so the
// eight bytes after the common one are compared as a number, which nearly always decides.
#include "sema/Sorting.h"

namespace lineup::sema {

std::vector<uint32_t> orderOfNames(std::span<const std::string_view> names) {
  std::string_view common = names.empty() ? "" : names.front();
  for (std::string_view name : names)
    while (!name.starts_with(common)) common.remove_suffix(1);

  struct Key {
    uint64_t head;
    uint32_t position;
  };
  std::vector<Key> keys;
  keys.reserve(names.size());
  for (std::string_view name : names) {
    uint64_t head = 0;
    for (size_t at = common.size(); at < common.size() + sizeof head; ++at)
      head = head << 8 | (at < name.size() ? static_cast<unsigned char>(name[at]) : 0U);
    keys.push_back({head, static_cast<uint32_t>(keys.size())});
  }
  std::sort(keys.begin(), keys.end(), [names](Key a, Key b) {
    if (a.head != b.head) return a.head < b.head;
    return std::tie(names[a.position], a.position) < std::tie(names[b.position], b.position);
  });

  std::vector<uint32_t> order;
  order.reserve(keys.size());
  for (Key key : keys) order.push_back(key.position);
  return order;
}

} // namespace lineup::sema
