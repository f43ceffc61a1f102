#pragma once

#include "Tokenizer.h"
#include "parsers.h"

#include <array>
#include <string_view>

namespace visgraph::io::internal {

/// A geometry type of the Simple Features, which WKT and GeoJSON share. Collections are apart.
struct Geometry_type {
  std::string_view name;
  Shape shape;
  bool is_multiple;
};

inline const Geometry_type* find_geometry_type(std::string_view name) {
  static constexpr std::array<Geometry_type, 6> types{{
      {"Point", Shape::point, false},
      {"LineString", Shape::polyline, false},
      {"Polygon", Shape::polygon, false},
      {"MultiPoint", Shape::point, true},
      {"MultiLineString", Shape::polyline, true},
      {"MultiPolygon", Shape::polygon, true},
  }};
  for (const Geometry_type& type : types) {
    if (is_keyword(name, type.name)) return &type;
  }
  return nullptr;
}

}  // namespace visgraph::io::internal
