#pragma once

#include <visgraph/free_space/Subdivision.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace visgraph::internal {

/// What a wedge meets in the triangle that it enters through a halfedge.
///
///                apex
///       exits[1] /  \ exits[0]        Each exit is the entry to the next triangle,
///               /    \                or invalid where sight ends.
///              --entry->
struct Step {
  Step() = default;
  Step(Node opposite, Halfedge right, Halfedge left)
      : apex(opposite),
        exits{right, left},
        open_exits(unsigned{right.is_valid()} + 2 * unsigned{left.is_valid()}) {}

  Node apex;
  std::array<Halfedge, 2> exits;
  std::uint32_t open_exits = 0;  ///< a bit for each valid exit
};

/// The entry to the triangle across `h`, or an invalid one if no vertex can be seen through `h`.
template <class Traits>
Halfedge entry_across(const Subdivision<Traits>& subdivision, Halfedge h) {
  return subdivision.is_window(h) ? Triangulation::twin(h) : Halfedge();
}

/// The step for each halfedge of a free, finite triangle.
template <class Traits>
std::vector<Step> make_step_table(const Subdivision<Traits>& subdivision) {
  const Triangulation& mesh = subdivision.mesh();
  const Node_numbering& nodes = subdivision.geometry();
  std::vector<Step> steps(mesh.number_of_halfedges());
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Halfedge ab(i);
    if (steps[ab].apex.is_valid() || !subdivision.is_free(ab)) continue;
    const Halfedge bc = mesh.next(ab);
    const Halfedge ca = mesh.next(bc);
    const Node a = mesh.source(ab);
    const Node b = mesh.source(bc);
    const Node c = mesh.source(ca);
    if (nodes.is_infinite(a) || nodes.is_infinite(b) || nodes.is_infinite(c)) continue;
    const Halfedge across_ab = entry_across(subdivision, ab);
    const Halfedge across_bc = entry_across(subdivision, bc);
    const Halfedge across_ca = entry_across(subdivision, ca);
    steps[ab] = {c, across_bc, across_ca};
    steps[bc] = {a, across_ca, across_ab};
    steps[ca] = {b, across_ab, across_bc};
  }
  return steps;
}

}  // namespace visgraph::internal
