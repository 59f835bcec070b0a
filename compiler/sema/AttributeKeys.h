// The attributes that each kind of declaration takes, for the checks and for completion.
#pragma once

#include <string_view>

namespace lineup::sema {

inline constexpr std::string_view kCategoryKeys[] = {"name", "description"};
/// Of specifications, packages, products, components and solutions.
inline constexpr std::string_view kCommonKeys[] = {"name", "description", "version"};
inline constexpr std::string_view kClassKeys[] = {"name", "description", "version", "level"};
inline constexpr std::string_view kPartKeys[] = {"name", "description", "version", "kind"};
inline constexpr std::string_view kFinalKeys[] = {"name", "description", "version", "status"};
inline constexpr std::string_view kInstanceKeys[] = {"description", "serial", "lot", "inventory"};

} // namespace lineup::sema
