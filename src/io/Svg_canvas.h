#pragma once

#include "Scene_view.h"
#include "Text_output.h"

#include <string>
#include <vector>

namespace visgraph::io::internal {

/// A picture of a scene, with room for a result between its areas and its lines. The scene is
/// scaled to 1000 units, with y upward.
class Svg_canvas {
 public:
  /// Writes the start of the document, and the scene's areas.
  Svg_canvas(Text_output& out, const Scene_view& scene);

  /// A width that suits the scene's detail; 1 for a scene of a few dozen vertices.
  double pen() const { return m_pen; }

  double area() const { return m_size.x * m_size.y; }
  /// In the picture's units.
  double length(Edge edge) const;

  /// Writes a piece of path data.
  void write_segment(Edge edge);

  /// Writes the scene's lines and points, and the end of the document.
  void finish();

  static std::string number(double value);

 private:
  void write_polygons(const std::vector<Scene_shapes::Polygon>& polygons, const char* colour);
  void write_lines(const std::vector<Edge>& edges, double width);
  void write_dots(const std::vector<Vertex_index>& vertices, double diameter, const char* colour);

  Text_output& m_out;
  Scene_shapes m_shapes;
  Xy m_size{};
  std::vector<Xy> m_positions;
  std::vector<std::string> m_points;  // each position as "x y"
  double m_pen;
};

}  // namespace visgraph::io::internal
