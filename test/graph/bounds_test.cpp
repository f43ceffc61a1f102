// The algorithms' bounds, by counting predicate calls and container steps at n and 10n.

#include "support/families.h"

#include <visgraph/graph/Ghosh_mount.h>
#include <visgraph/graph/Lee.h>
#include <visgraph/graph/Overmars_welzl.h>
#include <visgraph/graph/Welzl.h>
#include <visgraph/visibility_edges_2.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <gtest/gtest.h>

#include <cmath>
#include <cstdint>
#include <iostream>

namespace visgraph {
namespace {

struct Counted_kernel : CGAL::Exact_predicates_inexact_constructions_kernel {};

std::uint64_t operations = 0;

}  // namespace

template <>
struct internal::Operation_counter<Counted_kernel> {
  static void predicate() { ++operations; }
  static void step() { ++operations; }
};

namespace test {
namespace {

using Bound = double (*)(double n, double m);
using Family = Test_scene (*)(int size);

template <class Algorithm>
double operations_per_bound(const Algorithm& algorithm, const Test_scene& scene, Bound bound) {
  const Free_space_2<Counted_kernel> space(make_scene<Counted_kernel>(scene));
  operations = 0;
  const std::uint64_t edges = count_visibility_edges_2(space, algorithm);
  const double ratio =
      static_cast<double>(operations) /
      bound(static_cast<double>(space.number_of_vertices()), static_cast<double>(edges));
  std::cout << "n " << space.number_of_vertices() << ", m " << edges << ": " << operations
            << " operations, " << ratio << " times the bound\n";
  return ratio;
}

// An extra factor of log n would raise the ratio by more than a quarter at these sizes.
template <class Algorithm>
void expect_bound(const Algorithm& algorithm, Bound bound, Family family, int size) {
  const double small = operations_per_bound(algorithm, family(size), bound);
  EXPECT_LT(operations_per_bound(algorithm, family(10 * size), bound), 1.15 * small);
}

TEST(Bounds, overmars_welzl_takes_m_log_n) {
  const Bound bound = [](double n, double m) { return m * std::log2(n); };
  expect_bound(Overmars_welzl(), bound, nested_walls, 1000);
  expect_bound(Overmars_welzl(), bound, peephole, 1000);
  expect_bound(Overmars_welzl(), bound, specks, 50);
}

TEST(Bounds, ghosh_mount_takes_m_plus_n_log_n) {
  const Bound bound = [](double n, double m) { return m + n * std::log2(n); };
  expect_bound(Ghosh_mount(), bound, nested_walls, 1000);
  expect_bound(Ghosh_mount(), bound, peephole, 1000);
  expect_bound(Ghosh_mount(), bound, specks, 100);
}

TEST(Bounds, welzl_takes_n_squared) {
  const Bound bound = [](double n, double /*m*/) { return n * n; };
  expect_bound(Welzl(), bound, nested_walls, 50);
  expect_bound(Welzl(), bound, specks, 50);
}

TEST(Bounds, lee_takes_n_squared_log_n) {
  const Bound bound = [](double n, double /*m*/) { return n * n * std::log2(n); };
  expect_bound(Lee(), bound, nested_walls, 50);
  expect_bound(Lee(), bound, specks, 50);
}

TEST(Bounds, automatic_leaves_expansion_only_where_wedges_go_far) {
  const auto chooses_the_sweep = [](const Test_scene& scene) {
    const Free_space_2<Counted_kernel> space(make_scene<Counted_kernel>(scene));
    const Graph_options<Counted_kernel> options;
    const internal::Graph_job<Counted_kernel> job(space, options, internal::Concurrency::sequential,
                                                  nullptr);
    return internal::is_sweep_faster(internal::Expander<Counted_kernel>(job), job);
  };
  EXPECT_FALSE(chooses_the_sweep(nested_walls(5000)));
  EXPECT_TRUE(chooses_the_sweep(peephole(5000)));
}

}  // namespace
}  // namespace test
}  // namespace visgraph
