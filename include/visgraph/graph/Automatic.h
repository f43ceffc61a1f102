#pragma once

#include <visgraph/graph/Expansion.h>
#include <visgraph/graph/Graph_job.h>
#include <visgraph/graph/Overmars_welzl.h>

#include <cstddef>
#include <vector>

namespace visgraph {

/// Leaves the choice of algorithm to the package. It is `Expansion`, unless a sample of the
/// vertices shows that wedges go far between the vertices that they see; then it is
/// `Overmars_welzl`. Either needs only O(n) space.
struct Automatic {};

namespace internal {

/// The constants come from the table in doc/performance.md. The number of threads plays no part,
/// because the order of the edges must not depend on it.
template <class Traits>
bool is_sweep_faster(const Expander<Traits>& expander, const Graph_job<Traits>& job) {
  constexpr std::size_t least_vertices = 1000;
  constexpr std::size_t sample_size = 32;
  constexpr double steps_per_swept_edge = 32;
  constexpr double edges_per_swept_vertex = 8;
  const std::vector<Node>& sources = expander.sources();
  if (sources.size() < least_vertices || job.options().max_length) return false;

  std::vector<Node> sample(sample_size);
  for (std::size_t i = 0; i < sample_size; ++i)
    sample[i] = sources[(2 * i + 1) * sources.size() / (2 * sample_size)];
  Wedge_front<Traits> front = expander.make_front();
  front.expand(sample.data(), sample.data() + sample_size);
  // The sweep does the work of all vertices, whichever are wanted.
  const double share =
      static_cast<double>(sources.size()) / static_cast<double>(job.space().number_of_vertices());
  const double swept_edges =
      static_cast<double>(front.effort().sights) + edges_per_swept_vertex * sample_size;
  return share * static_cast<double>(front.effort().steps) > steps_per_swept_edge * swept_edges;
}

template <class Traits>
void run_algorithm(Automatic /*algorithm*/, const Graph_job<Traits>& job) {
  if (const Expander<Traits> expander(job); !is_sweep_faster(expander, job)) return expander.run();
  run_algorithm(Overmars_welzl(), job);
}

}  // namespace internal
}  // namespace visgraph
