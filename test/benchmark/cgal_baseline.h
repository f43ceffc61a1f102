#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace visgraph::benchmark {

using Ring = std::vector<std::array<double, 2>>;

/// Builds the arrangement of one polygon with holes, and returns the work to be timed: attaching
/// CGAL's `Triangular_expansion_visibility_2` under Epeck, and asking it at every vertex. The work
/// returns the total number of the regions' vertices.
std::function<std::uint64_t()> prepare_cgal_baseline(const std::vector<Ring>& rings);

}  // namespace visgraph::benchmark
