#pragma once

#include <visgraph/Graph_options.h>
#include <visgraph/indices.h>
#include <visgraph/weak_graph_edges.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

namespace visgraph::test {

using Edges = std::vector<Edge>;

inline std::string to_text(Edge edge) {
  return std::to_string(edge.first) + "-" + std::to_string(edge.second);
}
inline std::string to_text(Vertex_index vertex) { return std::to_string(vertex); }
inline std::string to_text(const Vertex_edge_pair& pair) {
  return to_text(pair.vertex) + ":" + to_text(pair.edge);
}
inline std::string to_text(const Edge_edge_pair& pair) {
  return to_text(pair.first) + ":" + to_text(pair.second);
}

/// Such as "0-1 0-2 1-2".
template <class Element>
std::string to_text(const std::vector<Element>& list) {
  std::string text;
  for (const Element& element : list) text += (text.empty() ? "" : " ") + to_text(element);
  return text;
}

/// How two measures differ by more than a relative `tolerance`; empty if they do not. Nothing
/// stands for `blocked`.
inline std::string difference(const std::string& what, std::optional<double> found,
                              std::optional<double> expected, double tolerance) {
  if (found == expected) return "";
  const double slack = std::numeric_limits<double>::min();  // below this, doubles have few digits
  if (found && expected &&
      std::abs(*found - *expected) <= tolerance * std::min(*found, *expected) + slack)
    return "";
  std::ostringstream out;
  out.precision(17);
  out << what << " is " << found.value_or(-1) << ", not " << expected.value_or(-1) << ". ";
  return out.str();
}

/// How two sorted lists differ; empty if they do not.
template <class List>
std::string difference(const std::string& what, const List& found, const List& expected) {
  if (found == expected) return "";
  List extra;
  List missing;
  std::set_difference(found.begin(), found.end(), expected.begin(), expected.end(),
                      std::back_inserter(extra));
  std::set_difference(expected.begin(), expected.end(), found.begin(), found.end(),
                      std::back_inserter(missing));
  return what + " has extra [" + to_text(extra) + "] and lacks [" + to_text(missing) + "]. ";
}

inline std::string name_of(Edge_set edges) {
  if (edges == Edge_set::minimal) return "minimal";
  return edges == Edge_set::all ? "all" : "reduced";
}

}  // namespace visgraph::test
