# Script behind lineup_embed: writes OUTPUT, which defines FUNCTION to return FILES.

set(entries "")
list(SORT FILES)
foreach(path IN LISTS FILES)
  get_filename_component(name "${path}" NAME)
  file(READ "${path}" hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "    {\"${name}\", \"${escaped}\"sv},\n")
endforeach()

file(WRITE "${OUTPUT}" "#include \"support/Embedded.h\"

#include <initializer_list>

namespace lineup {
std::span<const EmbeddedFile> ${FUNCTION}() {
  using namespace std::string_view_literals;
  static const std::initializer_list<EmbeddedFile> files = {
${entries}  };
  return {files.begin(), files.size()};
}
}
")
