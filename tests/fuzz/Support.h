// What the fuzz targets share. Beside crashes and leaks, each looks for broken promises.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lineup::fuzz {

inline std::string_view asText(const uint8_t* data, size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// Aborts with the promise unless it holds, which makes libFuzzer save the input.
void require(bool holds, std::string_view promise);

/// The path of this process's one scratch file, which now holds `bytes`.
const std::string& scratchFile(std::string_view bytes);

/// Imports a file as `lineup import --from format` does. Either the importer reports an error, or
/// what it prints is source without one.
void importFile(std::string_view format, const std::string& path);

} // namespace lineup::fuzz
