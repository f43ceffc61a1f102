# cmake --build build --target sweep_picture
add_executable(sweep_picture EXCLUDE_FROM_ALL sweep_picture.cpp)
set_target_properties(sweep_picture PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(sweep_picture PRIVATE visgraph::io)
visgraph_enable_warnings(sweep_picture)
