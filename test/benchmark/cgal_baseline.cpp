#include "cgal_baseline.h"

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Triangular_expansion_visibility_2.h>

#include <cstddef>
#include <memory>

namespace visgraph::benchmark {

std::function<std::uint64_t()> prepare_cgal_baseline(const std::vector<Ring>& rings) {
  using K = CGAL::Exact_predicates_exact_constructions_kernel;
  using Arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<K>>;

  std::vector<K::Segment_2> segments;
  for (const Ring& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const auto& p = ring[i];
      const auto& q = ring[(i + 1) % ring.size()];
      if (p != q) segments.emplace_back(K::Point_2(p[0], p[1]), K::Point_2(q[0], q[1]));
    }
  }
  const auto arrangement = std::make_shared<Arrangement>();
  CGAL::insert_non_intersecting_curves(*arrangement, segments.begin(), segments.end());
  // The free face is the one inside the outer ring.
  const Arrangement::Face_const_handle inside =
      (*arrangement->unbounded_face()->holes_begin())->twin()->face();

  return [arrangement, inside] {
    const CGAL::Triangular_expansion_visibility_2<Arrangement> visibility(*arrangement);
    std::uint64_t size = 0;
    for (const Arrangement::Halfedge_const_handle h : arrangement->halfedge_handles()) {
      if (h->face() != inside) continue;
      Arrangement region;
      visibility.compute_visibility(h->target()->point(), h, region);
      size += region.number_of_vertices();
    }
    return size;
  };
}

}  // namespace visgraph::benchmark
