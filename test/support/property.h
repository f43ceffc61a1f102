#pragma once

#include "support/Test_scene.h"

#include <cstdint>
#include <functional>
#include <string>

namespace visgraph::test {

/// Says what is wrong on a scene, or returns an empty string. An exception counts as wrong.
using Property = std::function<std::string(const Test_scene&)>;

/// Checks a property on `scenes` generated scenes, and fails the running test with the first that
/// breaks it, shrunk. Scenes whose free polygons come to overlap by rounding are not counted.
///
/// The environment variables VISGRAPH_SCENES and VISGRAPH_FIRST_SEED change the range of seeds.
void check_on_random_scenes(std::uint64_t scenes, const Property& property);

}  // namespace visgraph::test
