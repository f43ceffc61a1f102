#include "support/Random.h"
#include "support/edges.h"

#include <visgraph/containers/Edge_sorter.h>
#include <visgraph/containers/Split_find.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

namespace visgraph::test {
namespace {

TEST(Edge_sorter, sorts_whatever_the_width_of_a_vertex) {
  Random random(0);
  for (const int vertices : {2, 3, 64, 65, 5000, 1 << 16, (1 << 16) + 1, 1 << 22}) {
    internal::Edge_sorter sorter(static_cast<std::size_t>(vertices));
    Edges expected;
    for (int i = 0; i < 20000; ++i) {
      const auto vertex = [&](int least) {
        return Vertex_index(static_cast<std::size_t>(random.between(least, vertices - 1)));
      };
      const int least =
          i % 2 == 0 ? 0 : std::max(0, vertices - 9);  // sparse buckets, and a full one
      expected.push_back(Edge::between(vertex(least), vertex(least)));
      sorter.add(expected.back());
    }
    std::sort(expected.begin(), expected.end());
    Edges sorted;
    sorter.drain(internal::Concurrency::parallel, [&](Edge edge) { sorted.push_back(edge); });
    EXPECT_EQ(sorted, expected) << vertices << " vertices";
  }
}

struct Step_counter {
  static inline std::size_t steps = 0;
  static void step() { ++steps; }
};

TEST(Split_find, finds_what_a_set_finds) {
  Random random(0);
  for (int round = 0; round < 50; ++round) {
    internal::Split_find<Step_counter> intervals;
    std::set<std::size_t> starts{0};
    std::size_t size = 1;
    for (int i = 0; i < 200; ++i) {
      if (random.one_in(10)) intervals.grow(size += random.bits() % 3000);
      intervals.split(*starts.insert(random.bits() % size).first);
      for (int k = 0; k < 20; ++k) {
        const std::size_t element = random.bits() % size;
        ASSERT_EQ(intervals.find(element), *std::prev(starts.upper_bound(element)));
      }
    }
  }
}

TEST(Split_find, relabels_less_than_once_an_element) {
  constexpr std::size_t size = 1 << 20;
  internal::Split_find<Step_counter> intervals;
  intervals.grow(size);
  Step_counter::steps = 0;
  for (std::size_t stride = size / 2; stride > 0; stride /= 2) {  // halving is the worst order
    for (std::size_t element = stride; element < size; element += 2 * stride)
      intervals.split(element);
  }
  EXPECT_LT(Step_counter::steps, size / 4);
}

}  // namespace
}  // namespace visgraph::test
