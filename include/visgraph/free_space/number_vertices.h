#pragma once

#include <visgraph/indices.h>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <map>
#include <type_traits>
#include <vector>

namespace visgraph::internal {

using Point_position = Index<struct Point_position_tag>;

inline std::uint64_t hash_of(double x, double y) {
  const auto mix = [](std::uint64_t state, double coordinate) {
    std::uint64_t bits = 0;
    if (coordinate != 0) std::memcpy(&bits, &coordinate, sizeof bits);  // -0 equals +0
    state ^= bits;
    return (state ^ state >> 32) * 0x9E3779B97F4A7C15;
  };
  return mix(mix(0, x), y);
}

/// The vertex at each of the points: equal points share one, and vertices count in order of first
/// appearance.
template <class Traits>
std::vector<Vertex_index> number_vertices(const std::vector<typename Traits::Point_2>& points) {
  std::vector<Vertex_index> vertices(points.size());
  if constexpr (std::is_floating_point_v<typename Traits::FT>) {
    unsigned bits = 1;
    while ((std::size_t{1} << bits) < 3 * points.size()) ++bits;
    std::vector<Point_position> earliest(std::size_t{1} << bits);  // open addressing
    std::size_t count = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
      std::size_t slot = hash_of(points[i].x(), points[i].y()) >> (64 - bits);
      while (earliest[slot].is_valid() && points[earliest[slot]] != points[i]) {
        slot = (slot + 1) & (earliest.size() - 1);
      }
      if (earliest[slot].is_valid()) {
        vertices[i] = vertices[earliest[slot]];
      } else {
        earliest[slot] = Point_position(i);
        vertices[i] = Vertex_index(count++);
      }
    }
  } else {
    std::map<typename Traits::Point_2, Vertex_index, typename Traits::Less_xy_2> known;
    for (std::size_t i = 0; i < points.size(); ++i) {
      vertices[i] = known.try_emplace(points[i], known.size()).first->second;
    }
  }
  return vertices;
}

}  // namespace visgraph::internal
