#pragma once

#include <visgraph/region/View_frame.h>

#include <algorithm>
#include <cstddef>
#include <vector>

// A region is a list of wedges in counterclockwise order. Two that touch name their common ray
// alike. Without a range, a wedge that sees nothing lies within one quadrant.

namespace visgraph::internal {

/// Appends a wedge, or widens the last one if it sees the same edge.
inline void append_wedge(std::vector<Region_wedge>& wedges, Node right, Node left, Node_pair seen) {
  if (!wedges.empty() && wedges.back().seen == seen && wedges.back().left == right &&
      seen.source.is_valid()) {
    wedges.back().left = left;
  } else {
    wedges.push_back({right, left, seen});
  }
}

/// Appends directions in which nothing is seen. They make a full turn if `right == left`.
template <class Traits>
void append_open_wedges(std::vector<Region_wedge>& wedges, const Query_point<Traits>& eye,
                        Node right, Node left) {
  for (;;) {
    const auto next_compass = static_cast<Compass>((static_cast<int>(eye.quadrant(right)) + 1) % 4);
    const Node axis = eye.geometry().infinite(next_compass);
    if (eye.turn(right, left) == CGAL::LEFT_TURN && eye.turn(left, axis) != CGAL::RIGHT_TURN) break;
    wedges.push_back({right, axis, {}});
    right = axis;
  }
  wedges.push_back({right, left, {}});
}

/// Joins the last wedge to the first if they are one.
inline void close_wedge_cycle(std::vector<Region_wedge>& wedges) {
  if (wedges.size() < 2 || !wedges.front().sees_edge()) return;
  if (wedges.back().seen == wedges.front().seen && wedges.back().left == wedges.front().right) {
    wedges.front().right = wedges.back().right;
    wedges.pop_back();
  }
}

template <class Traits>
void keep_field_of_view(std::vector<Region_wedge>& wedges, const View_frame<Traits>& frame) {
  if (!frame.options().field_of_view) return;
  for (const Node border : {frame.right_border, frame.left_border}) {
    const auto cut = std::find_if(wedges.begin(), wedges.end(), [&](const Region_wedge& wedge) {
      return frame.turn(wedge.right, border) == CGAL::LEFT_TURN &&
             frame.turn(border, wedge.left) == CGAL::LEFT_TURN;
    });
    if (cut == wedges.end()) continue;
    const Region_wedge first_part{cut->right, border, cut->seen};
    cut->right = border;
    wedges.insert(cut, first_part);
  }
  const auto is_out_of_view = [&](const Region_wedge& wedge) {
    return !frame.is_in_view_past(wedge.right);
  };
  wedges.erase(std::remove_if(wedges.begin(), wedges.end(), is_out_of_view), wedges.end());
}

}  // namespace visgraph::internal
