#pragma once

#include <visgraph/io/Read_options.h>

#include <string>
#include <vector>

namespace visgraph::io {

/// A point from a list.
template <class Traits>
struct Listed_point {
  typename Traits::Point_2 point;
  std::string name;  ///< empty if the file has none
  Place place;
};

template <class Traits>
struct Path_query {
  typename Traits::Point_2 start;
  typename Traits::Point_2 goal;
  Place place;
};

/// Reads a CSV file with the columns `x` and `y`, and perhaps `name`; or the points of a WKT or
/// GeoJSON file. \throws Read_error
template <class Traits>
std::vector<Listed_point<Traits>> read_points(const std::string& path,
                                              const Read_options& options = {});

/// Reads a CSV file with the columns `x1`, `y1`, `x2` and `y2`, or a Moving AI `.scen` file.
/// \throws Read_error
template <class Traits>
std::vector<Path_query<Traits>> read_path_queries(const std::string& path,
                                                  const Read_options& options = {});

}  // namespace visgraph::io
