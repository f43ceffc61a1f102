cmake_minimum_required(VERSION 3.22)
project(visgraph_examples LANGUAGES CXX)

# Takes visgraph from a git URL if one is given, and otherwise from an installed package.
if(VISGRAPH_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(visgraph GIT_REPOSITORY "${VISGRAPH_GIT_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(visgraph)
elseif(NOT TARGET visgraph::visgraph)
  find_package(visgraph REQUIRED)
endif()

foreach(example IN ITEMS first_graph route_and_view)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE visgraph::visgraph)
endforeach()

if(TARGET visgraph::io)
  add_executable(count_edges count_edges.cpp)
  target_link_libraries(count_edges PRIVATE visgraph::io)
endif()
