# find_package(Lineup) gives the program as Lineup::lineup, and lineup_add_model.

include("${CMAKE_CURRENT_LIST_DIR}/LineupTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/LineupModel.cmake")
