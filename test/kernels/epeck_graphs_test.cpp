#include "free_space_suite.h"
#include "graph/algorithm_suite.h"
#include "graph/enhanced_graph_suite.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

namespace visgraph::test {

using Tested = CGAL::Exact_predicates_exact_constructions_kernel;

INSTANTIATE_TYPED_TEST_SUITE_P(Epeck, Free_space, Tested);
INSTANTIATE_TYPED_TEST_SUITE_P(Epeck, Graph_algorithm, All_algorithms<Tested>, Algorithm_names);
INSTANTIATE_TYPED_TEST_SUITE_P(Epeck, Derived_structures, Tested);

}  // namespace visgraph::test
