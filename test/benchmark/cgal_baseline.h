#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace visgraph::benchmark {

using Ring = std::vector<std::array<double, 2>>;

// CGAL's `Triangular_expansion_visibility_2` under Epeck, on one polygon with holes. Building its
// arrangement is not part of the work that these return. The work gives the regions' total size.

/// Attaches it, and asks it at every vertex.
std::function<std::uint64_t()> cgal_at_every_vertex(const std::vector<Ring>& rings);

/// Asks it at points inside the polygon, and converts the regions to doubles. It is attached
/// before.
std::function<std::uint64_t()> cgal_at_points(const std::vector<Ring>& rings, const Ring& points);

}  // namespace visgraph::benchmark
