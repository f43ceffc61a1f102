#pragma once

#include <visgraph/exceptions.h>
#include <visgraph/free_space/Barriers.h>
#include <visgraph/free_space/Triangulation.h>
#include <visgraph/free_space/flips.h>
#include <visgraph/free_space/walk_along_line.h>
#include <visgraph/predicates/Node_geometry.h>

#include <cstddef>
#include <deque>
#include <random>
#include <utility>
#include <vector>

namespace visgraph::internal {

/// Makes input edges part of a triangulation of their vertices. It cuts them at the vertices on
/// them, and adds an exact node wherever two cross.
template <class Traits>
class Barrier_inserter {
 public:
  static Barriers insert(const std::vector<Barrier>& edges, std::size_t max_nodes,
                         Node_geometry<Traits>& geometry, Triangulation& mesh) {
    Barrier_inserter inserter(max_nodes, geometry, mesh);
    inserter.m_barriers.resize(mesh.number_of_halfedges());
    inserter.m_barriers.reserve(edges.size());

    std::vector<Barrier> missing;
    for (const Barrier& edge : edges) {
      if (!inserter.cover_if_present(edge)) missing.push_back(edge);
    }
    // In sorted order, each of many long parallel walls would cut the edges of all the rest.
    // Unlike std::shuffle, this gives the same order with every standard library.
    std::minstd_rand random;
    for (std::size_t i = missing.size(); i > 1; --i)
      std::swap(missing[i - 1], missing[random() % i]);
    for (const Barrier& edge : missing) inserter.force(edge);
    return std::move(inserter.m_barriers);
  }

 private:
  Barrier_inserter(std::size_t max_nodes, Node_geometry<Traits>& geometry, Triangulation& mesh)
      : m_max_nodes(max_nodes), m_geometry(geometry), m_mesh(mesh) {}

  // Turns around both ends in step, so that the lesser degree bounds the work.
  bool cover_if_present(const Barrier& edge) {
    const Halfedge first_out = m_mesh.outgoing(edge.source);
    const Halfedge first_back = m_mesh.outgoing(edge.target);
    Halfedge out = first_out;
    Halfedge back = first_back;
    while (m_mesh.target(out) != edge.target && m_mesh.target(back) != edge.source) {
      out = m_mesh.turn_right(out);
      back = m_mesh.turn_right(back);
      if (out == first_out || back == first_back) return false;
    }
    m_barriers.cover(m_mesh.target(out) == edge.target ? out : Triangulation::twin(back));
    m_barriers.add(edge);
    return true;
  }

  bool has_lesser_degree(Node a, Node b) const {
    for (Halfedge g = m_mesh.outgoing(a), h = m_mesh.outgoing(b);;) {
      g = m_mesh.turn_right(g);
      h = m_mesh.turn_right(h);
      if (h == m_mesh.outgoing(b)) return false;
      if (g == m_mesh.outgoing(a)) return true;
    }
  }

  void force(const Barrier& edge) {
    const bool backward = has_lesser_degree(edge.target, edge.source);
    const Node a = backward ? edge.target : edge.source;
    const Node b = backward ? edge.source : edge.target;
    for (Node at = a, last_vertex = a; at != b;) {
      const Halfedge h = make_edge_to_next_node(a, b, at);
      m_barriers.cover(backward ? Triangulation::twin(h) : h);
      at = m_mesh.target(h);
      if (m_geometry.is_vertex(at)) {
        m_barriers.add({backward ? at : last_vertex, backward ? last_vertex : at, edge.ring});
        last_vertex = at;
      }
      restore_delaunay();
    }
  }

  Halfedge make_edge_to_next_node(Node a, Node b, Node start) {
    m_crossed.clear();
    const Walk_end end = walk_along_line(m_geometry, m_mesh, a, b, start, [&](Halfedge h) {
      if (m_barriers.blocks(h)) return false;
      m_crossed.push_back(h);
      return true;
    });
    if (end.node.is_valid()) {
      return end.halfedge.is_valid() ? end.halfedge : flip_crossed_edges(a, b, start, end.node);
    }
    const Node crossing = add_crossing(a, b, end.halfedge);
    if (!m_crossed.empty()) return flip_crossed_edges(a, b, start, crossing);
    return Triangulation::twin(m_mesh.next(end.halfedge));  // the split has joined the two
  }

  Node add_crossing(Node a, Node b, Halfedge blocking) {
    if (m_geometry.number_of_nodes() >= m_max_nodes) {
      throw Limit_exceeded("a free space holds at most 2^28 vertices and crossings");
    }
    const Barrier other = m_barriers.along(blocking);
    const Node crossing = m_geometry.add_crossing(a, b, other.source, other.target);
    const Halfedge second_half = m_mesh.split_edge(blocking, crossing);
    m_barriers.resize(m_mesh.number_of_halfedges());
    m_barriers.copy(blocking, second_half);
    m_mesh.for_each_outgoing(crossing, [&](Halfedge h) { m_suspects.push_back(m_mesh.next(h)); });
    return crossing;
  }

  // Sloan's method ("A Fast Algorithm for Generating Constrained Delaunay Triangulations"): one of
  // the edges that cross the segment can always be flipped.
  Halfedge flip_crossed_edges(Node a, Node b, Node start, Node end) {
    Halfedge result;
    while (!m_crossed.empty()) {
      const Halfedge h = m_crossed.front();
      m_crossed.pop_front();
      const Node c = m_mesh.apex(h);
      const Node d = m_mesh.apex(Triangulation::twin(h));
      if (!can_flip(m_geometry, m_mesh.source(h), m_mesh.target(h), c, d)) {
        m_crossed.push_back(h);
        continue;
      }
      m_mesh.flip(h);
      const bool at_start = c == start || d == start;
      const bool at_end = c == end || d == end;
      if (at_start && at_end) {
        result = d == start ? h : Triangulation::twin(h);
      } else if (at_start || at_end ||
                 m_geometry.orientation(a, b, c) == m_geometry.orientation(a, b, d)) {
        m_suspects.push_back(h);
      } else {
        m_crossed.push_back(h);
      }
    }
    return result;
  }

  void restore_delaunay() {
    while (!m_suspects.empty()) {
      const Halfedge h = m_suspects.back();
      m_suspects.pop_back();
      const Triangulation::Quadrangle around = m_mesh.quadrangle(h);
      if (!m_barriers.blocks(h) &&
          improves_by_flip(m_geometry, m_mesh.source(h), m_mesh.target(h), m_mesh.source(around.ca),
                           m_mesh.source(around.db))) {
        m_mesh.flip(h);
        m_suspects.insert(m_suspects.end(), {around.bc, around.ca, around.ad, around.db});
      }
    }
  }

  std::size_t m_max_nodes;
  Node_geometry<Traits>& m_geometry;
  Triangulation& m_mesh;
  Barriers m_barriers;
  std::deque<Halfedge> m_crossed;
  std::vector<Halfedge> m_suspects;  // edges that may no longer be Delaunay
};

}  // namespace visgraph::internal
