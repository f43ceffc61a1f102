#include "path/path_suite.h"
#include "region/sight_suite.h"

#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

namespace visgraph::test {

using Tested = CGAL::Simple_cartesian<CGAL::Exact_rational>;

INSTANTIATE_TYPED_TEST_SUITE_P(Rational, Sight, Tested);
INSTANTIATE_TYPED_TEST_SUITE_P(Rational, Paths, Tested);

}  // namespace visgraph::test
