#pragma once

#include <visgraph/Graph_options.h>
#include <visgraph/indices.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

namespace visgraph::test {

using Edges = std::vector<Edge>;

/// Such as "0-1 0-2 1-2".
inline std::string to_text(const Edges& edges) {
  std::ostringstream out;
  for (const Edge edge : edges)
    out << (out.tellp() > 0 ? " " : "") << edge.first << '-' << edge.second;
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
