#pragma once

#include <visgraph/indices.h>
#include <visgraph/predicates/Node.h>

#include <functional>

namespace visgraph::internal {

/// Two nodes that see each other, in the order in which an algorithm found them.
struct Sight {
  Node from;
  Node to;

  /// \pre Both are vertices.
  Edge edge() const { return Edge::between(Vertex_index(from), Vertex_index(to)); }
};

/// Takes a graph's edges a block at a time, so that no algorithm is compiled once for each kind of
/// output.
using Sight_writer = std::function<void(const Sight* first, const Sight* last)>;

}  // namespace visgraph::internal
