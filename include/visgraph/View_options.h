#pragma once

#include <optional>

namespace visgraph {

/// The directions from `right` counterclockwise to `left`, both included. If the two point the same
/// way, it is the full turn.
template <class Traits>
struct Field_of_view {
  typename Traits::Vector_2 right;
  typename Traits::Vector_2 left;
};

template <class Traits>
struct View_options {
  /// Nothing farther away than this is seen.
  std::optional<typename Traits::FT> range;
  std::optional<Field_of_view<Traits>> field_of_view;
};

}  // namespace visgraph
