#pragma once

#include <visgraph/free_space/Triangulation.h>
#include <visgraph/graph/Sight.h>
#include <visgraph/graph/expansion/Step_table.h>
#include <visgraph/predicates/Node.h>
#include <visgraph/predicates/wedge_test.h>

#include <array>
#include <cstddef>
#include <cstdint>

namespace visgraph::internal {

/// The directions from `source` strictly between two nodes, about to enter a triangle. Wedges are
/// open, so a vertex behind another is never reported: that is the minimal graph.
struct Wedge {
  Halfedge entry;
  Node source;
  Node right;
  Node left;
};

/// Wedges that take a step together. Their exits are the bits of a mask: bit 2i for the right exit
/// of wedge i, which it takes if the apex is strictly left of its right limit, and bit 2i + 1 for
/// its left exit. A wedge takes both exactly when it sees the apex.
struct Wedge_group {
  static constexpr std::size_t max_size = 32;
  /// A stepper may read this many valid wedges past a group, and write as many past its results.
  static constexpr std::size_t padding = 4;
  static constexpr std::uint64_t right_exits = 0x5555555555555555;

  Wedge* wedges = nullptr;
  std::size_t size = 0;
  std::uint64_t open = 0;      ///< the exits that lead on
  std::uint64_t taken = 0;     ///< those that the filter is sure of, until the rest are decided
  std::uint64_t possible = 0;  ///< those that the filter cannot rule out
  std::array<Step, max_size> steps;

  /// The right bits of the wedges that see their apex.
  std::uint64_t splits() const { return taken & taken >> 1 & right_exits; }
};

/// What a stepper reads.
struct Step_input {
  const Step* steps;
  const Xy* xy;
  Thresholds thresholds;
};

/// Where a stepper writes.
struct Step_output {
  Wedge* wedge;
  Sight* sight;
};

}  // namespace visgraph::internal
