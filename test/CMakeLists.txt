find_package(GTest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

if(NOT TARGET visgraph_command)
  message(FATAL_ERROR "The tests need the command, and so CLI11 and RapidJSON. BUILD_TESTING=OFF skips them.")
endif()

# CGAL compiles slowly, so there are few source files: two for each kernel hold all typed suites.
add_executable(visgraph_tests
  kernels/epeck_graphs_test.cpp
  kernels/epeck_queries_test.cpp
  kernels/epick_graphs_test.cpp
  kernels/epick_queries_test.cpp
  kernels/rational_graphs_test.cpp
  kernels/rational_queries_test.cpp
  api_test.cpp
  containers/containers_test.cpp
  graph/bounds_test.cpp
  io/io_test.cpp
  path/large_scene_test.cpp
  predicates/filters_test.cpp
  region/arrangement_test.cpp
  support/Exact_scene.cpp
  support/Test_scene.cpp
  support/property.cpp)
target_include_directories(visgraph_tests PRIVATE .)
target_link_libraries(visgraph_tests PRIVATE visgraph::io GTest::gtest_main)
target_compile_options(visgraph_tests PRIVATE -O1)
target_compile_definitions(visgraph_tests PRIVATE _GLIBCXX_ASSERTIONS)
visgraph_enable_warnings(visgraph_tests)
gtest_discover_tests(visgraph_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_TYPES)

add_test(NAME command
  COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/cli/command_test.py" $<TARGET_FILE:visgraph_command>)

# Each public header compiles alone: cmake --build build --target visgraph_headers
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/include/*.h")
add_library(visgraph_headers OBJECT EXCLUDE_FROM_ALL)
foreach(header IN LISTS headers)
  file(STRINGS "${PROJECT_SOURCE_DIR}/include/${header}" public_namespace REGEX "^namespace visgraph(::io)? {")
  if(NOT public_namespace)
    continue()
  endif()
  file(CONFIGURE OUTPUT "headers/${header}.cpp" CONTENT "#include <${header}>\n")
  target_sources(visgraph_headers PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/headers/${header}.cpp")
endforeach()
target_link_libraries(visgraph_headers PRIVATE visgraph::visgraph)
target_compile_options(visgraph_headers PRIVATE -O0)
set_target_properties(visgraph_headers PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
visgraph_enable_warnings(visgraph_headers)

# cmake --build build --target visgraph_benchmark
add_executable(visgraph_benchmark EXCLUDE_FROM_ALL
  benchmark/cgal_baseline.cpp
  benchmark/graph_benchmarks.cpp
  benchmark/main.cpp
  benchmark/query_benchmarks.cpp
  support/Test_scene.cpp)
set_target_properties(visgraph_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_include_directories(visgraph_benchmark PRIVATE .)
target_link_libraries(visgraph_benchmark PRIVATE visgraph::io)
visgraph_enable_warnings(visgraph_benchmark)

# The examples are a project of their own; package/check builds them as a user would.
add_subdirectory("${PROJECT_SOURCE_DIR}/doc/examples" examples EXCLUDE_FROM_ALL)
