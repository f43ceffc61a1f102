#pragma once

#include <visgraph/predicates/Length_limit.h>
#include <visgraph/query/Point_expansion.h>
#include <visgraph/query/Query_index.h>
#include <visgraph/region/View_frame.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace visgraph::internal {

/// Stops an expansion at the range of a view, if it has one.
template <class Traits>
class Range_sink : public Expansion_sink {
 public:
  Range_sink(const Triangulation& mesh, const View_frame<Traits>& frame)
      : m_mesh(mesh), m_eye(frame.eye()) {
    if (frame.options().range) m_limit.emplace(m_eye.filter(), *frame.options().range);
  }

  bool has_range() const { return m_limit.has_value(); }

  bool is_out_of_range(Halfedge side) const {
    const Xy a = m_eye.to(m_mesh.source(side));
    const Xy b = m_eye.to(m_mesh.target(side));
    return !std::isnan(a.x + b.x) && m_limit->excludes(a, b);
  }

  bool is_in_range(Node node) const {
    return !m_limit || m_limit->admits(m_eye.to(node), [&] { return m_eye.exactly_to(node); });
  }

 private:
  const Triangulation& m_mesh;
  const Query_point<Traits>& m_eye;
  std::optional<Length_limit<Traits>> m_limit;
};

/// The wedges of a point's region, by triangular expansion; none if the point is blocked.
template <class Traits>
std::vector<Region_wedge> expand_region(const Query_index<Traits>& index,
                                        const View_frame<Traits>& frame, Location location) {
  Range_sink<Traits> sink(index.subdivision().mesh(), frame);
  Point_expansion expansion(index.table(), frame.eye(), sink);
  expansion.look_around(index.subdivision(), location);
  std::vector<Region_wedge> wedges(expansion.number_of_wedges());
  expansion.for_each_wedge(
      [next = wedges.data()](Node right, Node left, Node_pair barrier) mutable {
        *next++ = {right, left, barrier};
      });
  return wedges;
}

/// The vertices that a point sees, sorted.
template <class Traits>
std::vector<Vertex_index> expand_to_vertices(const Query_index<Traits>& index,
                                             const View_frame<Traits>& frame, Location location) {
  struct Sink : Range_sink<Traits>, Ray_traveller {
    using Range_sink<Traits>::Range_sink;
    void sees(Node node) { seen.push_back(node); }
    void grazes(Node node) { grazed.push_back(node); }
    bool goes_past(Node node, Sides /*open*/) {
      sees(node);
      return this->is_in_range(node);
    }

    std::vector<Node> seen;
    std::vector<Node> grazed;
  } sink(index.subdivision().mesh(), frame);
  Point_expansion(index.table(), frame.eye(), sink).look_around(index.subdivision(), location);
  index.look_past(frame.eye(), sink.grazed, sink);

  std::vector<Vertex_index> vertices;
  for (const Node node : sink.seen) {
    if (index.geometry().is_vertex(node) && sink.is_in_range(node) && frame.is_in_view(node))
      vertices.emplace_back(node);
  }
  if (const Node own = index.subdivision().mesh().source(location.halfedge);
      location.kind == Location::Kind::at_node && index.geometry().is_vertex(own) &&
      !sink.seen.empty()) {
    vertices.emplace_back(own);
  }
  std::sort(vertices.begin(), vertices.end());
  return vertices;
}

}  // namespace visgraph::internal
