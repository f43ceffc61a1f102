#pragma once

#include <visgraph/path/Arc.h>
#include <visgraph/path/Corner_queue.h>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <vector>

namespace visgraph::internal {

/// A* over a graph of corners, from one point. It goes only as far as it must, and can be asked
/// again for another goal if the estimate is a lower bound for that one too.
///
/// A corner is taken up again if a shorter way to it turns up, so the estimate may be rounded.
template <class Graph, class Estimate>
class Corner_search {
 public:
  Corner_search(const Graph& graph, const Arcs& from_source, Estimate estimate)
      : m_graph(graph),
        m_estimate(estimate),
        m_distances(graph.number_of_corners(), unreached),
        m_parents(graph.number_of_corners()),
        m_is_next_to_goal(graph.number_of_corners()),
        m_queue(graph.number_of_corners()) {
    for (const Arc& arc : from_source) relax(Corner(), arc.corner, arc.length);
  }

  Route route_to(const Arcs& from_goal) {
    Route route;
    Corner last;
    const auto try_arc = [&](const Arc& arc) {
      const double length = m_distances[arc.corner] + arc.length;
      if (!(length < route.length)) return;
      route.length = length;
      last = arc.corner;
    };
    for (const Arc& arc : from_goal) {
      try_arc(arc);
      m_is_next_to_goal[arc.corner] = true;
    }
    Arcs goal_arcs = from_goal;
    const auto by_corner = [](const Arc& a, const Arc& b) { return a.corner < b.corner; };
    std::sort(goal_arcs.begin(), goal_arcs.end(), by_corner);
    while (!from_goal.empty() && !m_queue.empty() && m_queue.least_key() < route.length) {
      const Corner corner = m_queue.take_least();
      if (m_is_next_to_goal[corner])
        try_arc(*std::lower_bound(goal_arcs.begin(), goal_arcs.end(), Arc{corner, 0}, by_corner));
      const double distance = m_distances[corner];
      for (const Arc& arc : m_graph.arcs(corner)) relax(corner, arc.corner, distance + arc.length);
    }
    for (const Arc& arc : from_goal) m_is_next_to_goal[arc.corner] = false;
    for (; last.is_valid(); last = m_parents[last]) route.corners.push_back(last);
    std::reverse(route.corners.begin(), route.corners.end());
    return route;
  }

 private:
  static constexpr double unreached = std::numeric_limits<double>::infinity();

  void relax(Corner parent, Corner corner, double distance) {
    if (!(distance < m_distances[corner])) return;
    m_distances[corner] = distance;
    m_parents[corner] = parent;
    m_queue.offer(corner, distance + m_estimate(corner));
  }

  const Graph& m_graph;
  Estimate m_estimate;
  std::vector<double> m_distances;
  std::vector<Corner> m_parents;
  std::vector<bool> m_is_next_to_goal;
  Corner_queue m_queue;
};

}  // namespace visgraph::internal
