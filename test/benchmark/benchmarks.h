#pragma once

#include "cgal_baseline.h"

#include <visgraph/Free_space_2.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <string>
#include <vector>

namespace visgraph::benchmark {

using K = CGAL::Exact_predicates_inexact_constructions_kernel;
using Scene = Scene_2<K>;
using Space = Free_space_2<K>;

/// A file, whose polygons are read as free, or a family and a size such as `specks:1000`.
Scene load(const std::string& name);
std::vector<Ring> rings_of(const Scene& scene);

// Each prints a table for the scene that `title` names.
void against_cgal(const std::string& title, int rounds);
void phases(const std::string& title, int rounds);
void crossing_walls(const std::string& title, int rounds);
void algorithms(const std::string& title, int rounds);
void regions(const std::string& title, int rounds);
/// Its queries are in the file whose name has `.scen` added.
void paths(const std::string& title, int rounds);

}  // namespace visgraph::benchmark
