#include "support/Random.h"
#include "support/edges.h"

#include <visgraph/containers/Edge_sorter.h>

#include <gtest/gtest.h>

#include <algorithm>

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

}  // namespace
}  // namespace visgraph::test
