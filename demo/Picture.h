#pragma once

#include <visgraph/Free_space_2.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <sstream>
#include <string>

namespace demo {

using K = CGAL::Exact_predicates_inexact_constructions_kernel;
using Space = visgraph::Free_space_2<K>;

// Okabe and Ito's palette for colour-blind readers.
constexpr const char* grey = "#aaaaaa";
constexpr const char* blue = "#0072b2";
constexpr const char* green = "#009e73";
constexpr const char* red = "#d55e00";

/// An SVG picture of a scene's edges and vertices, with lines drawn over them.
class Picture {
 public:
  explicit Picture(const Space& space)
      : m_space(space), m_box(CGAL::bbox_2(space.points().begin(), space.points().end())) {}

  const Space& space() const { return m_space; }
  double diameter() const {
    return std::max(m_box.xmax() - m_box.xmin(), m_box.ymax() - m_box.ymin());
  }

  void line(const K::Point_2& p, const K::Point_2& q, const char* colour, double width,
            bool is_dashed = false) {
    m_lines << "<path d='M" << text_of(p) << 'L' << text_of(q) << "' stroke='" << colour
            << "' stroke-width='" << width
            << (is_dashed ? "' stroke-dasharray='5 6'/>\n" : "'/>\n");
  }

  void line(visgraph::Node_pair pair, const char* colour, double width, bool is_dashed = false) {
    line(m_space.point(pair.source), m_space.point(pair.target), colour, width, is_dashed);
  }

  void write(std::ostream& out) const {
    out << "<svg xmlns='http://www.w3.org/2000/svg' width='"
        << scaled(m_box.xmax() - m_box.xmin()) + 2 * margin << "' height='"
        << scaled(m_box.ymax() - m_box.ymin()) + 2 * margin
        << "' fill='none' stroke-linecap='round' stroke-linejoin='round'>\n<rect width='100%' "
           "height='100%' fill='white'/>\n";
    const visgraph::Scene_2<K>& scene = m_space.scene();
    for (visgraph::Item_index item(0); item < scene.number_of_items();
         item = visgraph::Item_index(item + 1)) {
      out << "<path stroke='black' stroke-width='4' fill-rule='evenodd' fill='"
          << (scene.kind(item) == visgraph::Item_kind::obstacle ? "#dcdad4" : "none") << "' d='";
      for (std::size_t k = 0; k < scene.number_of_parts(item); ++k) {
        out << 'M';
        for (const K::Point_2& p : scene.part(item, k)) out << text_of(p) << ' ';
        if (is_polygon(scene.kind(item))) out << 'Z';
      }
      out << "'/>\n";
    }
    out << m_lines.str();
    for (const K::Point_2& p : m_space.points())
      out << "<circle transform='translate(" << text_of(p) << ")' r='4' fill='black'/>\n";
    out << "</svg>\n";
  }

 private:
  static constexpr double margin = 25;

  double scaled(double length) const { return 600 * length / diameter(); }

  std::string text_of(const K::Point_2& p) const {
    std::ostringstream text;
    text.precision(4);
    text << margin + scaled(p.x() - m_box.xmin()) << ' ' << margin + scaled(m_box.ymax() - p.y());
    return text.str();
  }

  const Space& m_space;
  CGAL::Bbox_2 m_box;
  std::ostringstream m_lines;
};

}  // namespace demo
