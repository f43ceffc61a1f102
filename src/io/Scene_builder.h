#pragma once

#include "kernel_numbers.h"
#include "parsers.h"

#include <visgraph/Scene_2.h>
#include <visgraph/io/Read_options.h>

#include <optional>
#include <utility>
#include <vector>

namespace visgraph::io::internal {

/// Adds what a parser finds to a scene.
template <class Traits>
class Scene_builder final : public Scene_sink {
 public:
  Scene_builder(Scene_2<Traits>& scene, const Read_options& options)
      : m_scene(scene), m_options(options) {}

  std::vector<Place>& places() { return m_places; }

  void add_coordinate(std::string_view text, Fractions fractions) override {
    FT value = to_number<FT>(text, m_options.exact, fractions);
    if (m_x) {
      m_part.emplace_back(*m_x, value);
      m_x.reset();
    } else {
      m_x = std::move(value);
    }
  }

  void end_part() override {
    if (!m_part.empty()) m_parts.push_back(std::exchange(m_part, {}));
  }

  void end_item(Shape shape, Place place) override {
    if (m_parts.empty()) return;
    if (shape == Shape::point) {
      m_scene.add_site(m_parts.front().front());
    } else if (shape == Shape::polyline) {
      m_scene.add_wall(m_parts.front().begin(), m_parts.front().end());
    } else if (shape == Shape::free_polygon || m_options.inside) {
      m_scene.add_free_polygon_from_rings(m_parts);
    } else {
      m_scene.add_obstacle_from_rings(m_parts);
    }
    m_parts.clear();
    m_places.push_back(place);
  }

 private:
  using FT = typename Traits::FT;
  using Part = std::vector<typename Traits::Point_2>;

  Scene_2<Traits>& m_scene;
  Read_options m_options;
  std::vector<Place> m_places;
  std::optional<FT> m_x;
  Part m_part;
  std::vector<Part> m_parts;
};

}  // namespace visgraph::io::internal
