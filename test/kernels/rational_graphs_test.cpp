#include "free_space_suite.h"
#include "graph/algorithm_suite.h"
#include "graph/enhanced_graph_suite.h"

#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

namespace visgraph::test {

using Tested = CGAL::Simple_cartesian<CGAL::Exact_rational>;

INSTANTIATE_TYPED_TEST_SUITE_P(Rational, Free_space, Tested);
INSTANTIATE_TYPED_TEST_SUITE_P(Rational, Graph_algorithm, All_algorithms<Tested>, Algorithm_names);
INSTANTIATE_TYPED_TEST_SUITE_P(Rational, Derived_structures, Tested);

}  // namespace visgraph::test
