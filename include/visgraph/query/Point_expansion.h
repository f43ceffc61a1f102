#pragma once

#include <visgraph/containers/prefetch.h>
#include <visgraph/free_space/Subdivision.h>
#include <visgraph/predicates/Query_point.h>
#include <visgraph/query/Locator.h>

#include <boost/config.hpp>
#include <boost/container/small_vector.hpp>

#include <cmath>
#include <cstdint>
#include <vector>

namespace visgraph::internal {

/// What lies beyond each halfedge, for triangular expansion from any point. Unlike the graph's
/// table it goes on outside the convex hull.
class Expansion_table {
 public:
  /// If sight ends at the halfedge, `apex` is invalid, and the others are the halfedge's ends.
  struct Beyond {
    Node apex;
    std::uint32_t right;  ///< the next triangle's other sides
    std::uint32_t left;
  };

  template <class Traits>
  explicit Expansion_table(const Subdivision<Traits>& subdivision)
      : m_beyond(subdivision.mesh().number_of_halfedges()) {
    const Triangulation& mesh = subdivision.mesh();
    for (Halfedge h(0); h < m_beyond.size(); h = Halfedge(h + 1)) {
      const Halfedge entry = Triangulation::twin(h);
      if (Triangulation::is_horizon(h) || subdivision.barriers().blocks(h)) {
        m_beyond[h] = {Node(), mesh.source(h), mesh.target(h)};
      } else if (subdivision.is_free(h)) {
        m_beyond[h] = {mesh.apex(entry), mesh.next(entry), mesh.previous(entry)};
      }
    }
  }

  const Beyond* data() const { return m_beyond.data(); }

 private:
  std::vector<Beyond> m_beyond;
};

/// What a `Point_expansion` tells, in counterclockwise order. This one wants nothing.
struct Expansion_sink {
  /// A node is seen with no other before it; it may be at infinity.
  static void sees(Node /*node*/) {}
  /// A further node lies on the ray through a seen one.
  static void grazes(Node /*node*/) {}
  /// A wedge ends on a barrier, or on the horizon if `edge` is invalid.
  static void ends(Node /*right*/, Node /*left*/, Node_pair /*edge*/) {}
  /// Whether a wedge may as well end at this side of a triangle, as on the horizon.
  static bool is_out_of_range(Halfedge /*side*/) { return false; }
};

/// Triangular expansion from one point, depth first.
template <class Traits, class Sink>
class Point_expansion {
 public:
  /// A side of a wedge: the ray through a node, or the opposite one.
  struct Limit {
    Xy vector;
    Node node;
    bool is_opposite;
  };

  Point_expansion(const Expansion_table& table, const Query_point<Traits>& eye, Sink& sink)
      : m_table(table), m_eye(eye), m_sink(sink) {}

  Limit towards(Node node) const { return {m_eye.to(node), node, false}; }
  Limit away_from(Node node) const { return {-m_eye.to(node), node, true}; }

  /// Looks into all free triangles at the eye.
  void look_around(const Subdivision<Traits>& subdivision, Location location) {
    const Triangulation& mesh = subdivision.mesh();
    for_each_side_around(mesh, location, [&](Halfedge side) {
      if (!subdivision.is_free(side)) return;
      m_sink.sees(mesh.source(side));
      look_through(side, towards(mesh.source(side)), towards(mesh.target(side)));
      // The next triangle around the eye tells of the other corner, unless it is blocked.
      const Halfedge spoke = mesh.next(side);
      const bool leads_to_eye =
          location.kind == Location::Kind::at_node ||
          (location.kind == Location::Kind::on_edge && spoke / 2 == location.halfedge / 2);
      if (leads_to_eye && !subdivision.is_free(Triangulation::twin(spoke)))
        m_sink.sees(mesh.target(side));
    });
  }

  /// Follows the open wedge between two limits, out of the eye's triangle through `side`.
  void look_through(Halfedge side, Limit right, Limit left) {
    const Expansion_table::Beyond* const table = m_table.data();
    const Xy* const xy = m_eye.geometry().xy().data();
    const Xy origin = m_eye.xy();
    const double bound = m_eye.filter().cross_bound();
    for (;;) {
      const Expansion_table::Beyond& beyond = table[side];
      const Node apex = beyond.apex;
      if (apex.is_valid() && !m_sink.is_out_of_range(side)) {
        prefetch(&table[beyond.right]);
        prefetch(&table[beyond.left]);
        const Xy to_apex = xy[apex] - origin;
        const double past_right = cross(right.vector, to_apex);
        const double before_left = cross(to_apex, left.vector);
        bool goes_right = past_right > 0;
        bool goes_left = before_left > 0;
        if (BOOST_UNLIKELY(!(std::abs(past_right) > bound)))
          goes_right = turn(right, apex) == CGAL::LEFT_TURN;
        if (BOOST_UNLIKELY(!(std::abs(before_left) > bound)))
          goes_left = turn(left, apex) == CGAL::RIGHT_TURN;
        if (goes_right & goes_left) {
          m_stack.push_back({left, Halfedge(beyond.left)});
          left = {to_apex, apex, false};
        }
        side = Halfedge(goes_right ? beyond.right : beyond.left);
        continue;
      }
      const bool is_barrier = !apex.is_valid() && !Triangulation::is_horizon(side);
      m_sink.ends(right.node, left.node,
                  is_barrier ? Node_pair{Node(beyond.right), Node(beyond.left)} : Node_pair());
      if (m_stack.empty()) return;
      m_sink.sees(left.node);
      right = left;
      left = m_stack.back().left;
      side = m_stack.back().side;
      m_stack.pop_back();
    }
  }

 private:
  // The left part of a wedge that has split. Its right limit is where the right part ends.
  struct Pending {
    Limit left;
    Halfedge side;
  };

  CGAL::Orientation turn(Limit limit, Node apex) {
    const CGAL::Orientation result = m_eye.exact_turn(limit.node, apex);
    if (result == CGAL::COLLINEAR && !limit.is_opposite) m_sink.grazes(limit.node);
    return limit.is_opposite ? -result : result;
  }

  const Expansion_table& m_table;
  const Query_point<Traits>& m_eye;
  Sink& m_sink;
  boost::container::small_vector<Pending, 64> m_stack;
};

}  // namespace visgraph::internal
