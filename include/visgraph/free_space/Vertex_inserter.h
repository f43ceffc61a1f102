#pragma once

#include <visgraph/containers/Raw_vector.h>
#include <visgraph/free_space/Triangulation.h>
#include <visgraph/free_space/flips.h>
#include <visgraph/predicates/Node_geometry.h>

#include <cstddef>
#include <random>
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
  struct Location {
    Halfedge halfedge;
    bool is_on_edge;  // otherwise inside the halfedge's triangle
  };

  Vertex_inserter(const Node_geometry<Traits>& geometry, Node first)
      : m_geometry(geometry), m_mesh(geometry, first), m_last(first) {}

  void insert(Node node) {
    const Location location = locate(node);
    const Triangulation::Quadrangle sides = m_mesh.quadrangle(location.halfedge);
    m_suspects.push_back(sides.bc);
    m_suspects.push_back(sides.ca);
    if (location.is_on_edge) {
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

  CGAL::Orientation side(Halfedge h, Node node) const {
    return m_geometry.orientation(m_mesh.source(h), m_mesh.target(h), node);
  }

  // The remembering stochastic walk of Devillers, Pion and Teillaud ("Walking in a
  // Triangulation"), which ends in any triangulation, Delaunay or not. Only a long walk pays for
  // the coin.
  Location locate(Node node) {
    Halfedge entry = m_mesh.outgoing(m_last);
    CGAL::Orientation entry_side = side(entry, node);
    if (entry_side == CGAL::RIGHT_TURN) entry = Triangulation::twin(entry);
    for (std::size_t steps = 0;; ++steps) {
      Halfedge first = m_mesh.next(entry);
      Halfedge second = m_mesh.next(first);
      if (steps > 64 && m_random() % 2 == 0) std::swap(first, second);
      const CGAL::Orientation first_side = side(first, node);
      if (first_side == CGAL::RIGHT_TURN) {
        entry = Triangulation::twin(first);
      } else if (const CGAL::Orientation second_side = side(second, node);
                 second_side == CGAL::RIGHT_TURN) {
        entry = Triangulation::twin(second);
      } else {
        if (first_side == CGAL::COLLINEAR) return {first, true};
        if (second_side == CGAL::COLLINEAR) return {second, true};
        return {entry, entry_side == CGAL::COLLINEAR};
      }
      entry_side = CGAL::LEFT_TURN;
    }
  }

  const Node_geometry<Traits>& m_geometry;
  Triangulation m_mesh;
  Node m_last;
  Raw_vector<Halfedge> m_suspects;  // edges opposite the new node that may have to flip
  std::minstd_rand m_random;
};

}  // namespace visgraph::internal
