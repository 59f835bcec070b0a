#include "support/Errors.h"

#include "support/Strings.h"

namespace lineup {

FileTooLarge::FileTooLarge(std::string_view path)
    : FileError(cat(quote(path), " is larger than the limit of 1 GiB for one input file")) {}

} // namespace lineup
