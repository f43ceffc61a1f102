#pragma once

#include <visgraph/containers/Raw_vector.h>
#include <visgraph/containers/prefetch.h>
#include <visgraph/predicates/Sweep_order.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace visgraph::internal {

/// QUEUE: at most one edge from each node, in the order of `Sweep_order`.
///
/// It is a binary heap, kept small by O(n) buckets in front of it: an edge waits in the bucket of
/// its least possible slope until the heap's first edge could be that steep. So an operation takes
/// O(log n) time at worst, and nearly constant time when slopes are spread out.
template <class Traits>
class Edge_queue {
 public:
  Edge_queue(const Node_geometry<Traits>& geometry, std::size_t nodes)
      : m_order(geometry),
        m_buckets(buckets_per_node * nodes + 1),
        m_buckets_per_unit(static_cast<double>(m_buckets.size() - 1) / 2),
        m_waiting(geometry.number_of_nodes()) {}

  /// INSERT
  void insert(Node tail, Node head) {
    const Sloped_edge edge = m_order.edge(tail, head);
    const std::size_t bucket = bucket_of(edge.least);
    if (bucket < m_next_bucket) return push(edge);
    m_waiting[tail] = {edge.least, edge.most, head, std::exchange(m_buckets[bucket], tail)};
  }

  /// DELMIN: removes the least edge and returns its tail, or an invalid node at the end. Each edge
  /// that will soon be returned is first shown to `announce(tail, head)`.
  template <class Announce>
  Node delete_least(Announce announce) {
    while (m_next_bucket < m_buckets.size() &&
           (m_heap.empty() || bucket_of(m_heap[0].most) >= m_next_bucket)) {
      Operation_counter<Traits>::step();
      if (const std::size_t later = m_next_bucket + 2;
          later < m_buckets.size() && m_buckets[later].is_valid()) {
        prefetch(&m_waiting[m_buckets[later]]);
      }
      for (Node tail = m_buckets[m_next_bucket++]; tail.is_valid();) {
        const auto [least, most, head, next] = m_waiting[tail];
        announce(tail, head);
        push({least, most, tail, head});
        tail = next;
      }
    }
    if (m_heap.empty()) return {};
    const Node tail = m_heap[0].tail;
    pop();
    return tail;
  }

  /// Likely the next tail, or an invalid node.
  Node peek() const { return m_heap.empty() ? Node() : m_heap[0].tail; }

  /// How far the direction has turned, from 0 to 1.
  double fraction_done() const {
    return static_cast<double>(m_next_bucket) / static_cast<double>(m_buckets.size());
  }

 private:
  static constexpr std::size_t buckets_per_node = 32;

  struct Waiting {
    double least;
    double most;
    Node head;
    Node next;  // in the same bucket
  };

  // Rounding is monotone, so a greater slope never gets an earlier bucket.
  std::size_t bucket_of(double slope) const {
    return static_cast<std::size_t>(static_cast<std::ptrdiff_t>((slope + 1) * m_buckets_per_unit));
  }

  // Unlike the standard heap functions, these keep the moving edge in registers.
  void push(Sloped_edge edge) {
    m_heap.set_end(m_heap.make_room(1) + 1);
    sift_up(m_heap.size() - 1, edge);
  }

  void pop() {
    const Sloped_edge last = m_heap.pop_back();
    const std::size_t size = m_heap.size();
    std::size_t hole = 0;
    for (std::size_t child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size)
        child += std::size_t{m_order.precedes(m_heap[child + 1], m_heap[child])};
      m_heap[hole] = m_heap[child];
      hole = child;
    }
    sift_up(hole, last);
  }

  void sift_up(std::size_t hole, Sloped_edge edge) {
    for (; hole > 0 && m_order.precedes(edge, m_heap[(hole - 1) / 2]); hole = (hole - 1) / 2) {
      m_heap[hole] = m_heap[(hole - 1) / 2];
    }
    m_heap[hole] = edge;
  }

  Sweep_order<Traits> m_order;
  std::vector<Node> m_buckets;  // the first tail in each
  double m_buckets_per_unit;
  std::size_t m_next_bucket = 0;
  std::vector<Waiting> m_waiting;  // by tail
  Raw_vector<Sloped_edge> m_heap;
};

}  // namespace visgraph::internal
