#include "path/path_suite.h"
#include "region/sight_suite.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace visgraph::test {

using Tested = CGAL::Exact_predicates_inexact_constructions_kernel;

INSTANTIATE_TYPED_TEST_SUITE_P(Epick, Sight, Tested);
INSTANTIATE_TYPED_TEST_SUITE_P(Epick, Paths, Tested);

}  // namespace visgraph::test
