#pragma once

#include <visgraph/containers/Raw_vector.h>
#include <visgraph/free_space/Triangulation.h>
#include <visgraph/free_space/flips.h>
#include <visgraph/free_space/locate.h>
#include <visgraph/predicates/Node_geometry.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace visgraph::internal {

/// Triangulates the vertices by incremental insertion with Delaunay flips. The finite triangles
/// come to cover the convex hull exactly.
template <class Traits>
class Vertex_inserter {
 public:
  /// \param order all vertices, with neighbours in space close together
  static Triangulation triangulate(const Node_geometry<Traits>& geometry,
                                   const std::vector<Node>& order) {
    if (order.empty()) return {};
    Vertex_inserter inserter(geometry, order.front());
    // Rounds of growing density keep the flips few, and the order within one keeps walks short.
    constexpr std::size_t growth = 8;
    std::size_t stride = 1;
    while (stride * growth < order.size()) stride *= growth;
    for (; stride > 0; stride /= growth) {
      for (std::size_t k = 1; k * stride < order.size(); ++k) {
        if (k % growth != 0) inserter.insert(order[k * stride]);
      }
    }
    return std::move(inserter.m_mesh);
  }

 private:
  Vertex_inserter(const Node_geometry<Traits>& geometry, Node first)
      : m_geometry(geometry), m_mesh(geometry, first), m_last(first) {}

  void insert(Node node) {
    const Location location = locate(m_mesh, m_mesh.outgoing(m_last), [&](Node a, Node b) {
      return m_geometry.orientation(a, b, node);
    });
    const Triangulation::Quadrangle sides = m_mesh.quadrangle(location.halfedge);
    m_suspects.push_back(sides.bc);
    m_suspects.push_back(sides.ca);
    if (location.kind == Location::Kind::on_edge) {
      m_suspects.push_back(sides.ad);
      m_suspects.push_back(sides.db);
      m_mesh.split_edge(location.halfedge, node);
    } else {
      m_suspects.push_back(location.halfedge);
      m_mesh.split_triangle(location.halfedge, node);
    }
    while (!m_suspects.empty()) {
      const Halfedge h = m_suspects.pop_back();
      if (Triangulation::is_horizon(h)) continue;
      const Triangulation::Quadrangle around = m_mesh.quadrangle(h);
      if (should_flip(m_mesh.source(h), m_mesh.target(h), node, m_mesh.source(around.db))) {
        m_mesh.flip(h);
        m_suspects.push_back(around.ad);
        m_suspects.push_back(around.db);
      }
    }
    m_last = node;
  }

  // An edge to infinity flips whenever that fills a dent in the hull. A quadrant, which has two
  // corners at infinity, moves to another vertex only counterclockwise, so that it comes to rest
  // at an extreme one.
  bool should_flip(Node a, Node b, Node inserted, Node d) const {
    if (m_geometry.is_infinite(a)) return can_flip(m_geometry, a, b, inserted, d);
    if (m_geometry.is_infinite(d)) return false;
    if (m_geometry.is_infinite(b)) return can_flip(m_geometry, a, b, inserted, d);
    return improves_by_flip(m_geometry, a, b, inserted, d);
  }

  const Node_geometry<Traits>& m_geometry;
  Triangulation m_mesh;
  Node m_last;
  Raw_vector<Halfedge> m_suspects;  // edges opposite the new node that may have to flip
};

}  // namespace visgraph::internal
