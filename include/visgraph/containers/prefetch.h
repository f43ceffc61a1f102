#pragma once

namespace visgraph::internal {

/// Asks for memory that will soon be needed.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
  __builtin_prefetch(address);
#endif
}

}  // namespace visgraph::internal
