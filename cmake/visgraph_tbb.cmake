# Defines CGAL::TBB_support if oneTBB is there. The build and the installed package each look for
# it, because only headers depend on it.
macro(visgraph_find_tbb)
  find_package(TBB 2021 QUIET CONFIG)
  if(TBB_FOUND AND NOT TARGET CGAL::TBB_support)
    include("${CGAL_MODULES_DIR}/CGAL_TBB_support.cmake")
  endif()
endmacro()
