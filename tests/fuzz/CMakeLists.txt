# One libFuzzer program for each reader of users' bytes. scripts/fuzz builds and runs them.

if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
  message(FATAL_ERROR "LINEUP_FUZZ needs clang, which brings libFuzzer")
endif()

add_library(lineup_fuzz_support STATIC Support.cpp)
lineup_target(lineup_fuzz_support)
target_link_libraries(lineup_fuzz_support PUBLIC lineup_formats)

add_custom_target(fuzzers)

# Makes <file>.cpp the program fuzz_<file in lower case>. The other arguments are what it links.
function(lineup_fuzzer file)
  string(TOLOWER fuzz_${file} target)
  add_executable(${target} ${file}.cpp)
  lineup_target(${target})
  target_link_libraries(${target} PRIVATE lineup_fuzz_support ${ARGN})
  target_link_options(${target} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers ${target})
endfunction()

lineup_fuzzer(Source)
lineup_fuzzer(Uvl)
lineup_fuzzer(FeatureIde)
lineup_fuzzer(Step)
lineup_fuzzer(Csv)
lineup_fuzzer(Xlsx external::zip)
lineup_fuzzer(Framing lineup_server)
