# A user's project, which takes Lineup from a git URL if given one, and else from the system.
cmake_minimum_required(VERSION 3.20)
project(Kettles NONE)

if(LINEUP_URL)
  include(FetchContent)
  FetchContent_Declare(Lineup GIT_REPOSITORY ${LINEUP_URL} GIT_TAG main)
  FetchContent_MakeAvailable(Lineup)
else()
  find_package(Lineup 0.1 REQUIRED)
endif()

lineup_add_model(kettle SOURCES kettle.lineup FLAGS -Werror)
lineup_add_model(parts "more parts" OUTPUT out/parts.json)
