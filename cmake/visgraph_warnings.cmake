# The warnings that visgraph's own targets build under. They are not passed on to users.
function(visgraph_enable_warnings target)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion $<$<BOOL:${VISGRAPH_WERROR}>:-Werror>)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC reports this falsely about CGAL::Mpzf after inlining, system header or not.
    target_compile_options(${target} PRIVATE -Wno-free-nonheap-object)
  endif()
endfunction()
