#include "Answer_formatter.h"
#include "Svg_canvas.h"
#include "numbers.h"

#include <utility>

namespace visgraph::io::internal {
namespace {

/// The picture's frame depends on all answers, so they are kept until the end.
class Svg_formatter final : public Answer_formatter {
 public:
  Svg_formatter(std::ostream& stream, Answer_kind answers, std::unique_ptr<Scene_view> scene)
      : Answer_formatter(stream, answers), m_scene(std::move(scene)) {}

  void write(const Answer_text& answer) override {
    for (const Point_text& point : answer.query) m_queries.push_back(position(point));
    for (const std::vector<Point_text>& part : answer.parts) {
      m_parts.emplace_back();
      for (const Point_text& point : part) m_parts.back().push_back(position(point));
    }
  }

 private:
  static Xy position(Point_text point) {
    round_fraction(point.x);
    round_fraction(point.y);
    return {parse_double(point.x), parse_double(point.y)};
  }

  void write_end() override {
    std::vector<Xy> all = m_queries;
    for (const std::vector<Xy>& part : m_parts) all.insert(all.end(), part.begin(), part.end());
    Svg_canvas canvas(out(), *m_scene, all);
    if (kind() == Answer_kind::region)
      write_parts(canvas, R"(fill="#f0e442" fill-opacity="0.6" stroke="#e69f00")", "Z");
    canvas.write_scene_lines();
    if (kind() == Answer_kind::path)
      write_parts(canvas, R"(stroke="#0072b2" stroke-width="2.5")", "");
    if (kind() == Answer_kind::points) {
      for (const std::vector<Xy>& part : m_parts)
        canvas.write_dot(part.front(), 2 + 10 * canvas.pen(), "#0072b2");
    }
    for (const Xy point : m_queries) canvas.write_dot(point, 10, Svg_canvas::accent);
    canvas.finish();
  }

  void write_parts(const Svg_canvas& canvas, const char* style, const char* end) {
    out() << "<g " << style << ">\n";
    for (const std::vector<Xy>& part : m_parts) {
      const char* command = "<path d=\"M";
      for (const Xy point : part) out() << std::exchange(command, "L") << canvas.text_of(point);
      out() << end << "\"/>\n";
    }
    out() << "</g>\n";
  }

  std::unique_ptr<Scene_view> m_scene;
  std::vector<Xy> m_queries;
  std::vector<std::vector<Xy>> m_parts;
};

}  // namespace

std::unique_ptr<Answer_formatter> start_svg_answers(std::ostream& out, Answer_kind kind,
                                                    std::unique_ptr<Scene_view> scene) {
  return std::make_unique<Svg_formatter>(out, kind, std::move(scene));
}

}  // namespace visgraph::io::internal
