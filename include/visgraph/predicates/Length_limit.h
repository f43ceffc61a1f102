#pragma once

#include <visgraph/predicates/Node_geometry.h>
#include <visgraph/predicates/exact_numbers.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace visgraph::internal {

/// Compares distances between finite nodes with one length.
///
/// A computed difference of nodes is within e_x + e_y of the true one (see `Scene_filter`), so the
/// filter compares its squared length with those of two circles that much inside and outside the
/// limit. A factor of 1 + 2^-48 covers the few roundings, and 2^-500 keeps the squares normal.
template <class Traits>
class Length_limit {
 public:
  Length_limit(const Node_geometry<Traits>& geometry, const typename Traits::FT& length)
      : m_geometry(geometry), m_squared_length(to_exact(length) * to_exact(length)) {
    const Scene_filter& filter = geometry.filter();
    const Enclosure bounds = enclose(length);
    const double error = filter.difference_bound().x + filter.difference_bound().y + 0x1p-500;
    m_inner = std::max(0.0, bounds.low * filter.scale() / slack - error * slack);
    m_outer = (bounds.high * filter.scale() + error) * slack;
  }

  bool admits(Node a, Node b) const {
    const Xy v = m_geometry.xy()[b] - m_geometry.xy()[a];
    if (dot(v, v) > m_outer * m_outer) return false;
    if (dot(v, v) + 0x1p-1000 < m_inner * m_inner) return true;
    return m_geometry.exact_squared_distance(a, b) <= m_squared_length;
  }

  /// Whether all of the segment ab is certainly too far from `centre`, judged by the segment's box
  /// and by its line. In doubt it is false.
  bool excludes(Node centre, Node a, Node b) const {
    const auto& xy = m_geometry.xy();
    const Xy p = xy[a] - xy[centre];
    const Xy q = xy[b] - xy[centre];
    const Xy gap{std::max({0.0, std::min(p.x, q.x), -std::max(p.x, q.x)}),
                 std::max({0.0, std::min(p.y, q.y), -std::max(p.y, q.y)})};
    if (dot(gap, gap) > m_outer * m_outer) return true;
    const Scene_filter& filter = m_geometry.filter();
    const Xy side = xy[b] - xy[a];
    const double longest_base = std::sqrt(dot(side, side)) + filter.difference_bound().x +
                                filter.difference_bound().y + 0x1p-500;
    return std::abs(cross(p, q)) > (filter.cross_bound() + m_outer * longest_base) * slack;
  }

 private:
  static constexpr double slack = 1 + 0x1p-48;

  const Node_geometry<Traits>& m_geometry;
  typename Node_geometry<Traits>::Exact m_squared_length;
  double m_inner;
  double m_outer;
};

}  // namespace visgraph::internal
