#pragma once

#include <visgraph/graph/Expansion.h>
#include <visgraph/graph/Graph_job.h>

namespace visgraph {

/// Leaves the choice of algorithm to the package.
struct Automatic {};

namespace internal {

template <class Traits>
void run_algorithm(Automatic /*algorithm*/, const Graph_job<Traits>& job) {
  run_algorithm(Expansion(), job);
}

}  // namespace internal
}  // namespace visgraph
