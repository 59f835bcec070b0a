// The list of inputs that Make and Ninja read to know when to build again.
#pragma once

#include <span>
#include <string>

namespace lineup {

/// Each input also gets an empty rule, so that Make carries on when one has been deleted. Throws
/// UsageError for a path that the format cannot hold.
std::string depfileText(const std::string& target, std::span<const std::string> inputs);

} // namespace lineup
