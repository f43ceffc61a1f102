#pragma once

#include <visgraph/region/View_frame.h>
#include <visgraph/region/Wedge_in_range.h>

#include <boost/math/constants/constants.hpp>

#include <cmath>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace visgraph::internal {

/// Turns wedges into coordinates: a counterclockwise ring for each run of wedges that touch.
template <class Traits>
class Outline_tracer {
 public:
  using FT = typename Traits::FT;
  using Point_2 = typename Traits::Point_2;
  using Ring = std::vector<Point_2>;

  /// \param horizon where a wedge that sees nothing ends, as a distance in the 1-norm
  static std::vector<Ring> trace(const View_frame<Traits>& frame,
                                 const std::vector<Region_wedge>& wedges, const FT& horizon) {
    const std::size_t count = wedges.size();
    const auto begins_run = [&](std::size_t i) {
      return wedges[i == 0 ? count - 1 : i - 1].left != wedges[i].right;
    };
    std::size_t first = 0;
    while (first < count && !begins_run(first)) ++first;

    Outline_tracer tracer(frame, horizon);
    tracer.m_ring.reserve(2 * count + 1);
    for (std::size_t k = first; k < first + count; ++k) {
      const std::size_t i = k < count ? k : k - count;
      if (begins_run(i)) {
        tracer.close_ring();
        tracer.add(frame.eye().point());
      }
      tracer.add_far_side(wedges[i]);
    }
    tracer.close_ring();
    return std::move(tracer.m_rings);
  }

  /// Where a ray meets an edge that it sees. Doubles are within 2^-36 of the edge's distance.
  static Point_2 hit(const View_frame<Traits>& frame, Node ray, Node_pair edge) {
    const Node_geometry<Traits>& nodes = frame.geometry();
    if (ray == edge.source || ray == edge.target) return nodes.point(ray);
    if constexpr (std::is_floating_point_v<FT>) {
      const auto size = [](Xy v) { return std::abs(v.x) + std::abs(v.y); };
      const Xy along = frame.rounded(ray);
      const Xy a = frame.rounded(edge.source);
      const Xy b = frame.rounded(edge.target);
      const double before = cross(a, along);
      const double after = cross(along, b);
      const double error = 0x1p-50 * size(along) * (size(a) + size(b));
      if (!(before > error) && frame.turn(edge.source, ray) == CGAL::COLLINEAR)
        return nodes.point(edge.source);
      if (!(after > error) && frame.turn(ray, edge.target) == CGAL::COLLINEAR)
        return nodes.point(edge.target);
      const double sum = before + after;
      if (sum > 0x1p-900 && sum < 0x1p900 && sum > 0x1p-14 * size(along) * size(b - a) &&
          sum > 0x1p10 * error) {
        const Point_2 p = nodes.point(edge.source);
        const Point_2 q = nodes.point(edge.target);
        const double t = before / sum;
        return {p.x() + t * (q.x() - p.x()), p.y() + t * (q.y() - p.y())};
      }
    }
    return frame.eye().meet(frame.exact(ray), edge);
  }

 private:
  using Exact = typename View_frame<Traits>::Exact;

  Outline_tracer(const View_frame<Traits>& frame, FT horizon)
      : m_frame(frame), m_horizon(std::move(horizon)) {}

  void add(const Point_2& point) {
    if (m_ring.empty() || m_ring.back() != point) m_ring.push_back(point);
  }

  void close_ring() {
    if (m_ring.size() > 1 && m_ring.front() == m_ring.back()) m_ring.pop_back();
    if (m_ring.size() > 2) m_rings.push_back(std::move(m_ring));
    m_ring.clear();
  }

  void add_far_side(const Region_wedge& wedge) {
    if (m_frame.options().range) return add_far_side_in_range(wedge);
    for (const Node ray : {wedge.right, wedge.left}) {
      add(wedge.sees_edge() ? hit(m_frame, ray, wedge.seen) : on_horizon(ray));
    }
  }

  Point_2 on_horizon(Node ray) const {
    const Vector<Exact> along = m_frame.exact(ray);
    return m_frame.eye().moved_by(
        Exact(to_exact(m_horizon) / (CGAL::abs(along.x) + CGAL::abs(along.y))) * along);
  }

  void add_far_side_in_range(const Region_wedge& wedge) {
    const Wedge_in_range cut(m_frame, wedge);
    if (cut.right < cut.edge_begins) {
      add_arc(cut, cut.right, cut.edge_begins, wedge.right);
    } else if (cut.edge_begins < cut.edge_ends) {
      add(hit(m_frame, wedge.right, wedge.seen));
    }
    if (cut.edge_ends < cut.left) {
      add_arc(cut, cut.edge_ends, cut.left, cut.edge_ends == cut.right ? wedge.right : Node());
    } else if (cut.edge_begins < cut.edge_ends) {
      add(hit(m_frame, wedge.left, wedge.seen));
    }
    const bool ends_on_circle = cut.edge_ends < cut.left || cut.edge_begins == cut.left;
    m_ray_on_circle = ends_on_circle ? wedge.left : Node();
  }

  // An arc has a point at least every degree. It leaves out the one that the last arc ended with.
  void add_arc(const Wedge_in_range& cut, double from, double to, Node first_ray) {
    const int pieces = std::max(
        1, static_cast<int>(std::ceil((to - from) * boost::math::double_constants::radian)));
    const bool is_continued =
        first_ray.is_valid() && first_ray == m_ray_on_circle && m_ring.size() > 1;
    for (int i = is_continued ? 1 : 0; i <= pieces; ++i) {
      const Xy offset = cut.on_circle(from + (to - from) * i / pieces);
      add({m_frame.eye().point().x() + FT(offset.x), m_frame.eye().point().y() + FT(offset.y)});
    }
  }

  const View_frame<Traits>& m_frame;
  FT m_horizon;
  Node m_ray_on_circle;
  Ring m_ring;
  std::vector<Ring> m_rings;
};

}  // namespace visgraph::internal
