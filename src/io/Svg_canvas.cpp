#include "Svg_canvas.h"

#include "numbers.h"

#include <algorithm>
#include <cmath>

namespace visgraph::io::internal {
namespace {

constexpr double scene_size = 1000;
constexpr double margin = 20;
constexpr std::size_t max_dotted_vertices = 400;

// Viewers refuse very long attributes, so long lists are cut into several paths.
constexpr std::size_t path_length = 1000;

// The accent is from Okabe and Ito's palette for colour-blind readers.
constexpr const char* paper = "#ffffff";
constexpr const char* blocked = "#dcdad4";
constexpr const char* ink = "#1a1a1a";
constexpr const char* accent = "#d55e00";

}  // namespace

Svg_canvas::Svg_canvas(Text_output& out, const Scene_view& scene)
    : m_out(out),
      m_shapes(scene.shapes()),
      m_pen(std::clamp(4 / std::cbrt(static_cast<double>(scene.number_of_vertices() + 1)), 0.1,
                       1.0)) {
  std::vector<Xy> points(scene.number_of_vertices());
  for (std::size_t v = 0; v < points.size(); ++v) {
    const Xy p = scene.position(Vertex_index(v));
    if (std::isinf(p.x) || std::isinf(p.y)) throw Write_error("a coordinate is too large to draw");
    points[v] = {p.x / 2, p.y / 2};  // so that differences cannot overflow
  }
  visgraph::internal::Xy_box box{};
  if (!points.empty()) box = {points.front(), points.front()};
  for (const Xy p : points) box.extend({p, p});
  const Xy span = box.high - box.low;
  const double longest = std::max(span.x, span.y);
  const auto scaled = [&](double length) {
    return longest > 0 ? length / longest * scene_size : 0;
  };
  for (const Xy p : points) {
    m_positions.push_back({margin + scaled(p.x - box.low.x), margin + scaled(box.high.y - p.y)});
    m_points.push_back(number(m_positions.back().x) + " " + number(m_positions.back().y));
  }
  m_size = {std::ceil(scaled(span.x)) + 2 * margin, std::ceil(scaled(span.y)) + 2 * margin};

  const std::string width = number(m_size.x);
  const std::string height = number(m_size.y);
  m_out << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << width << R"(" height=")"
        << height << R"(" viewBox="0 0 )" << width << " " << height
        << R"(" fill="none" stroke-linecap="round" stroke-linejoin="round">)"
        << "\n"
        << R"(<rect width="100%" height="100%" fill=")"
        << (m_shapes.free_polygons.empty() ? paper : blocked) << "\"/>\n";
  write_polygons(m_shapes.free_polygons, paper);
  write_polygons(m_shapes.obstacles, blocked);
}

std::string Svg_canvas::number(double value) {
  return format_double(std::round(value * 100) / 100);
}

double Svg_canvas::length(Edge edge) const {
  const Xy along = m_positions[edge.second] - m_positions[edge.first];
  return std::sqrt(dot(along, along));
}

void Svg_canvas::write_segment(Edge edge) {
  m_out << "M" << m_points[edge.first] << "L" << m_points[edge.second];
}

void Svg_canvas::finish() {
  write_lines(m_shapes.outlines, 2 * m_pen);
  write_lines(m_shapes.walls, 4 * m_pen);
  if (m_points.size() <= max_dotted_vertices) {
    std::vector<Vertex_index> all(m_points.size());
    for (std::size_t v = 0; v < all.size(); ++v) all[v] = Vertex_index(v);
    write_dots(all, 8 * m_pen, ink);
  }
  write_dots(m_shapes.sites, 12 * m_pen, accent);
  m_out << "</svg>\n";
}

void Svg_canvas::write_polygons(const std::vector<Scene_shapes::Polygon>& polygons,
                                const char* colour) {
  if (polygons.empty()) return;
  // The hairline hides the seams between polygons that share an edge.
  m_out << R"(<g fill-rule="evenodd" fill=")" << colour << R"(" stroke=")" << colour
        << R"(" stroke-width=")" << number(m_pen) << "\">\n";
  for (const Scene_shapes::Polygon& polygon : polygons) {
    m_out << "<path d=\"";
    for (const Scene_shapes::Ring& ring : polygon) {
      for (std::size_t i = 0; i < ring.size(); ++i)
        m_out << (i == 0 ? "M" : "L") << m_points[ring[i]];
      m_out << "Z";
    }
    m_out << "\"/>\n";
  }
  m_out << "</g>\n";
}

void Svg_canvas::write_lines(const std::vector<Edge>& edges, double width) {
  for (std::size_t first = 0; first < edges.size(); first += path_length) {
    m_out << R"(<path stroke=")" << ink << R"(" stroke-width=")" << number(width) << R"(" d=")";
    for (std::size_t i = first; i < std::min(first + path_length, edges.size()); ++i)
      write_segment(edges[i]);
    m_out << "\"/>\n";
  }
}

void Svg_canvas::write_dots(const std::vector<Vertex_index>& vertices, double diameter,
                            const char* colour) {
  for (const Vertex_index vertex : vertices) {
    m_out << R"(<circle cx=")" << number(m_positions[vertex].x) << R"(" cy=")"
          << number(m_positions[vertex].y) << R"(" r=")" << number(diameter / 2) << R"(" fill=")"
          << colour << "\"/>\n";
  }
}

}  // namespace visgraph::io::internal
