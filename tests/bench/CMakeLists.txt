# `cmake --build build --target bench` runs every benchmark; docs/performance.md has the options.

add_executable(backbone-baseline EXCLUDE_FROM_ALL BackboneBaseline.cpp)
lineup_target(backbone-baseline)
target_link_libraries(backbone-baseline PRIVATE external::cadical)

add_custom_target(bench
  COMMAND ${LINEUP_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/run.py --build ${PROJECT_BINARY_DIR}
  DEPENDS backbone-baseline lineup lineup-lsp
  USES_TERMINAL)
