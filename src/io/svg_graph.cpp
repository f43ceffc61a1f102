#include "Graph_formatter.h"
#include "Svg_canvas.h"

#include <algorithm>
#include <cmath>

namespace visgraph::io::internal {
namespace {

class Svg_formatter final : public Graph_formatter {
 public:
  Svg_formatter(std::ostream& stream, std::unique_ptr<Scene_view> view)
      : Graph_formatter(stream, std::move(view)), m_canvas(out(), scene()) {
    out() << R"(<g id="edges" stroke="#0072b2" stroke-width=")"
          << Svg_canvas::number(m_canvas.pen()) << "\">\n";
  }

  // Paths are short, so that their translucent lines add up where the graph is dense.
  void write_edges(const Edge* first, const Edge* last) override {
    constexpr std::ptrdiff_t path_length = 64;
    while (first != last) {
      out() << "<path d=\"";
      for (const Edge* end = first + std::min(path_length, last - first); first != end; ++first) {
        m_canvas.write_segment(*first);
        m_total_length += m_canvas.length(*first);
      }
      out() << "\"/>\n";
    }
  }

 private:
  // Only now is it known how dense the graph is. The lines are made thin and faint enough to cover
  // about a third of the picture, though not so faint that 8-bit blending discolours them.
  void write_end() override {
    const double ink = m_canvas.area() / (3 * m_total_length + 1);
    const double width = std::clamp(std::sqrt(ink), 0.1, 1.4 * m_canvas.pen());
    const double opacity = std::clamp(ink / width, 0.12, 0.8);
    out() << "</g>\n<style>#edges{stroke-width:" << Svg_canvas::number(width)
          << ";stroke-opacity:" << Svg_canvas::number(opacity) << "}</style>\n";
    m_canvas.write_scene_lines();
    m_canvas.finish();
  }

  Svg_canvas m_canvas;
  double m_total_length = 0;
};

}  // namespace

std::unique_ptr<Graph_formatter> start_svg_graph(std::ostream& out,
                                                 std::unique_ptr<Scene_view> scene) {
  return std::make_unique<Svg_formatter>(out, std::move(scene));
}

}  // namespace visgraph::io::internal
