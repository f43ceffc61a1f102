#pragma once

#include "arguments.h"

#include <visgraph/Free_space_2.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <string>

namespace visgraph::cli {

void warn(const std::string& message);

/// Reads and resolves the scene files, and warns of what looks like a mistake in them. The kernel
/// is `CGAL::Epeck` under `--exact`, and otherwise `CGAL::Epick`.
template <class Traits>
Free_space_2<Traits> load_free_space(const Common_arguments& arguments);

}  // namespace visgraph::cli
