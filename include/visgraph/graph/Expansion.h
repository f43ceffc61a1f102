#pragma once

#include <visgraph/concurrency.h>
#include <visgraph/graph/Edge_selector.h>
#include <visgraph/graph/Graph_job.h>
#include <visgraph/graph/expansion/Avx512_stepper.h>
#include <visgraph/graph/expansion/Portable_stepper.h>
#include <visgraph/graph/expansion/Step_table.h>
#include <visgraph/graph/expansion/Wedge_front.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <vector>

namespace visgraph {

/// Triangular expansion (Bungiu, Hemmer, Hershberger, Huang and Kröller, "Efficient Computation of
/// Visibility Polygons") from every vertex: a wedge of sight goes from triangle to triangle, and
/// splits at each vertex that it meets.
///
/// It takes O(n) space, and O(n^3) time at worst, but 2 to 3 steps an edge on real maps. It runs in
/// parallel, and a shard or a greatest length cuts its work.
struct Expansion {};

namespace internal {

template <class Stepper, class Traits>
void expand_from_all_vertices(const Graph_job<Traits>& job) {
  const Subdivision<Traits>& subdivision = job.subdivision();
  const Edge_selector<Traits> selector(job);
  const std::vector<Step> steps = make_step_table(subdivision);
  std::vector<Node> sources;
  std::copy_if(subdivision.spatial_order().begin(), subdivision.spatial_order().end(),
               std::back_inserter(sources), [&](Node v) { return selector.wants_edges_from(v); });

  // Enough wedges to keep the processor busy, and few enough for them to stay in its cache.
  constexpr std::size_t batch = 64;
  const std::size_t tasks = (sources.size() + batch - 1) / batch;
  run_in_order(
      job.concurrency(), tasks, [&] { return Wedge_front<Traits>(subdivision, steps, selector); },
      [&](Wedge_front<Traits>& front, std::size_t task) {
        front.template expand<Stepper>(
            sources.data() + task * batch,
            sources.data() + std::min((task + 1) * batch, sources.size()));
      },
      [&](const Wedge_front<Traits>& front, std::size_t task) {
        job.write(front.sights().begin(), front.sights().end());
        job.report(task, tasks);
      });
}

template <class Traits>
void run_algorithm(Expansion /*algorithm*/, const Graph_job<Traits>& job) {
  if (Avx512_stepper::is_available()) {
    expand_from_all_vertices<Avx512_stepper>(job);
  } else {
    expand_from_all_vertices<Portable_stepper>(job);
  }
}

}  // namespace internal
}  // namespace visgraph
