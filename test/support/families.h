#pragma once

// Scenes of any size, on which the algorithms behave very differently.

#include "support/Random.h"
#include "support/Test_scene.h"

namespace visgraph::test {

/// Long nested parallel walls: O(n) edges.
inline Test_scene nested_walls(int walls) {
  Test_scene scene;
  for (int i = 0; i < walls; ++i) scene.items.push_back(wall({{-i, i}, {i + 1, i}}));
  return scene;
}

/// Short walls on a small grid, which touch and cross now and then.
inline Test_scene scattered_walls(int walls) {
  Random random(1);
  Test_scene scene;
  for (int i = 0; i < walls; ++i) {
    const Grid_point p{random.between(0, 60), random.between(0, 60)};
    scene.items.push_back(wall({p, {p.x + random.between(-3, 3), p.y + random.between(-3, 3)}}));
  }
  return scene;
}

/// Tiny walls far apart: nearly all pairs of vertices see each other.
inline Test_scene specks(int walls) {
  Random random(1);
  Test_scene scene;
  for (int i = 0; i < walls; ++i) {
    const Grid_point p{random.between(0, 10'000'000), random.between(0, 10'000'000)};
    scene.items.push_back(wall({p, {p.x + random.between(1, 9), p.y + random.between(-9, 9)}}));
  }
  return scene;
}

/// A column of sites that peer through a slit, down a corridor whose sides they cannot see: O(n)
/// edges, but each site's wedge crosses about n triangles.
inline Test_scene peephole(int sites) {
  constexpr int far = 1'000'000'000;
  constexpr int half_width = 1000;
  Test_scene scene{{wall({{0, 1}, {0, far}}), wall({{0, -1}, {0, -far}})}};
  for (int i = 0; i < sites; ++i) scene.items.push_back(site(-far, i - sites / 2));
  // Each tooth hides the recess behind it, so few pairs in the corridor see each other.
  for (int i = 1; i <= sites / 2; ++i)
    scene.items.push_back(wall({{10 * i, half_width}, {10 * i, far}}));
  scene.items.push_back(site(5 * sites, -half_width));
  return scene;
}

}  // namespace visgraph::test
