#pragma once

#include <visgraph/containers/bits.h>
#include <visgraph/graph/expansion/Wedge.h>

#include <cstddef>
#include <cstdint>
#include <cstring>

namespace visgraph::internal {

/// Moves a group of wedges on by one triangle, on any processor.
///
/// The loops are short, so that many loads are under way at once, and the outcomes go into bit
/// masks, so that neither a branch nor the address of a store waits for a determinant.
struct Portable_stepper {
  /// Fills in all but the first two members of the group.
  static void classify(const Step_input& input, Wedge_group& group) {
    const auto [steps, xy, thresholds] = input;
    const Wedge* const wedges = group.wedges;
    const std::size_t size = group.size;
    std::uint64_t open = 0;
    for (std::size_t i = size; i-- > 0;) {
      const Step& step = steps[wedges[i].entry];
      open = 4 * open + step.open_exits;
      group.steps[i] = step;
    }
    std::uint64_t taken = 0;
    std::uint64_t not_ruled_out = 0;
    for (std::size_t i = size; i-- > 0;) {
      const Packed_xy origin = xy[wedges[i].source];
      const Wedge_verdict verdict = test_wedge(
          Packed_xy(xy[wedges[i].right]) - origin, Packed_xy(xy[wedges[i].left]) - origin,
          Packed_xy(xy[group.steps[i].apex]) - origin, thresholds);
      taken = 4 * taken + verdict.certain;
      not_ruled_out = 4 * not_ruled_out + verdict.possible;
    }
    group.open = open;
    group.taken = taken;
    group.possible = not_ruled_out;
  }

  /// Writes the wedges that go on, and the apexes that were seen.
  static Step_output branch(const Wedge_group& group, Step_output out) {
    const Wedge* const wedges = group.wedges;
    const std::uint64_t open = group.open;
    const std::uint64_t splits = group.splits();
    const auto copy = [&](const Wedge& wedge, Halfedge entry) -> Wedge& {
      std::memcpy(out.wedge, &wedge, sizeof(Wedge));  // compilers would build it field by field
      out.wedge->entry = entry;
      return *out.wedge;
    };
    for_each_bit(group.taken & open & ~(3 * splits), [&](std::size_t bit) {
      copy(wedges[bit / 2], group.steps[bit / 2].exits[bit % 2]);
      ++out.wedge;
    });
    for_each_bit(splits, [&](std::size_t bit) {
      const Wedge& wedge = wedges[bit / 2];
      const Step& step = group.steps[bit / 2];
      const Node apex = step.apex;
      const Halfedge left_exit = step.exits[1];
      *out.sight++ = {wedge.source, apex};
      copy(wedge, step.exits[0]).left = apex;
      out.wedge += open >> bit & 1;
      copy(wedge, left_exit).right = apex;
      out.wedge += open >> bit >> 1 & 1;
    });
    return out;
  }
};

}  // namespace visgraph::internal
