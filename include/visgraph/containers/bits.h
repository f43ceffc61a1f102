#pragma once

#include <cstdint>

namespace visgraph::internal {

/// \pre `bits != 0`
inline unsigned lowest_bit(std::uint64_t bits) {
#ifdef __GNUC__
  return static_cast<unsigned>(__builtin_ctzll(bits));
#else
  unsigned position = 0;
  while ((bits >> position & 1) == 0) ++position;
  return position;
#endif
}

/// \pre `bits != 0`
inline unsigned highest_bit(std::uint64_t bits) {
#ifdef __GNUC__
  return 63 - static_cast<unsigned>(__builtin_clzll(bits));
#else
  unsigned position = 63;
  while ((bits >> position & 1) == 0) --position;
  return position;
#endif
}

/// Calls `visit(position)` for each set bit, from the lowest.
template <class Visit>
void for_each_bit(std::uint64_t bits, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(lowest_bit(bits));
}

}  // namespace visgraph::internal
