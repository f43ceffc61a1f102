#pragma once

#include <visgraph/containers/prefetch.h>
#include <visgraph/free_space/Barrier_graph.h>

#include <cstddef>
#include <vector>

namespace visgraph::internal {

/// FOL: the visibility graph that follows the present edge, with one edge from each node.
///
/// The paper lists the edges that end at a node. Here a node may have many barriers, so each has a
/// ring of spokes in angular order: the edges that end there, its barriers, and a cursor for the
/// present direction. Then the left neighbour of an edge is its clockwise spoke, and the rightmost
/// edge beside a barrier is the barrier's. An edge along a barrier is counterclockwise of it.
///
///       barrier
///              \                   Edges come from the right of the direction.
///               z - - -> cursor    f is the left neighbour of g, and g, the last
///              / \                 before the cursor, is the rightmost arriving edge.
///             f   g
class Fol {
 public:
  using Spoke = Index<struct Spoke_tag>;

  template <class Traits>
  explicit Fol(const Barrier_graph<Traits>& graph)
      : m_heads(graph.node_capacity()), m_first_barrier(2 * graph.node_capacity()) {
    m_links.reserve(m_first_barrier + graph.number_of_darts());
    while (m_links.size() < m_first_barrier) add_spoke();
    for (std::size_t d = 0; d < graph.number_of_darts(); ++d) {
      const Dart dart(d);
      m_barriers.push_back({graph.target(dart), barrier(graph.twin(dart))});
      insert_clockwise_of(cursor(graph.source(dart)), add_spoke());
    }
  }

  static Spoke edge(Node tail) { return Spoke(2 * std::size_t{tail}); }
  static Spoke cursor(Node node) { return Spoke(2 * std::size_t{node} + 1); }
  Spoke barrier(Dart dart) const { return Spoke(m_first_barrier + dart); }

  bool is_barrier(Spoke spoke) const { return spoke >= m_first_barrier; }
  bool is_edge(Spoke spoke) const { return !is_barrier(spoke) && spoke % 2 == 0; }
  static Node tail(Spoke edge) { return Node(edge / 2); }
  /// OTHER, for the barrier of this spoke.
  Node far_end(Spoke barrier) const { return m_barriers[barrier - m_first_barrier].far_end; }
  /// The same barrier's spoke at its other end.
  Spoke twin(Spoke barrier) const { return m_barriers[barrier - m_first_barrier].twin; }

  /// PHI
  Node head(Node tail) const { return m_heads[tail]; }
  void set_head(Node tail, Node head) { m_heads[tail] = head; }

  Spoke clockwise(Spoke spoke) const { return m_links[spoke].clockwise; }

  void insert_clockwise_of(Spoke old, Spoke spoke) {
    const Spoke before = clockwise(old);
    m_links[spoke] = {before, old};
    m_links[before].counterclockwise = spoke;
    m_links[old].clockwise = spoke;
  }

  /// Takes a spoke out of its ring, if it is in one.
  void remove(Spoke spoke) {
    const Link link = m_links[spoke];
    m_links[link.clockwise].counterclockwise = link.counterclockwise;
    m_links[link.counterclockwise].clockwise = link.clockwise;
    m_links[spoke] = {spoke, spoke};
  }

  /// Makes the present edge a barrier, and returns that barrier's spoke at its tail.
  Spoke add_barrier(Node tail) {
    const Spoke out = add_spoke();
    const Spoke back = add_spoke();
    m_barriers.push_back({head(tail), back});
    m_barriers.push_back({tail, out});
    insert_clockwise_of(edge(tail), back);
    return out;
  }

  void prefetch_node(Node node) const {
    prefetch(&m_links[edge(node)]);
    prefetch(&m_heads[node]);
  }
  void prefetch_spoke(Spoke spoke) const {
    prefetch(&m_links[spoke]);
    prefetch(m_barriers.data() + (is_barrier(spoke) ? spoke - m_first_barrier : 0));
  }

 private:
  struct Link {
    Spoke clockwise;
    Spoke counterclockwise;
  };
  struct Barrier_spoke {
    Node far_end;
    Spoke twin;
  };

  Spoke add_spoke() {
    const Spoke spoke(m_links.size());
    m_links.push_back({spoke, spoke});
    return spoke;
  }

  std::vector<Node> m_heads;
  std::size_t m_first_barrier;
  std::vector<Link> m_links;
  std::vector<Barrier_spoke> m_barriers;
};

}  // namespace visgraph::internal
