# The system libraries that Lineup builds on. scripts/packages.sh names their Debian packages.

find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(pugixml REQUIRED)
find_package(LLVM REQUIRED CONFIG)

# Makes the imported target `name` for a library that ships no usable CMake package.
function(lineup_find_library name header)
  find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(${name}_LIBRARY NAMES ${ARGN} REQUIRED)
  add_library(external::${name} UNKNOWN IMPORTED)
  set_target_properties(external::${name} PROPERTIES
    IMPORTED_LOCATION ${${name}_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${${name}_INCLUDE_DIR})
endfunction()

lineup_find_library(cadical cadical.hpp cadical)
lineup_find_library(gmp gmp.h gmp)
lineup_find_library(gmpxx gmpxx.h gmpxx)
lineup_find_library(utf8proc utf8proc.h utf8proc)
lineup_find_library(zip zip.h zip)
target_link_libraries(external::gmpxx INTERFACE external::gmp)

# The static LLVMSupport starts ten times faster than the shared libLLVM.
add_library(external::llvm INTERFACE IMPORTED)
target_include_directories(external::llvm INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(external::llvm INTERFACE LLVMSupport)
# LLVMSupport lists libraries, such as Z3, that nothing here calls.
target_link_options(external::llvm INTERFACE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed>)
