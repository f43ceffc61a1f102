#include "load_free_space.h"

#include <visgraph/io/read_scene.h>

#include <boost/algorithm/string/trim.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

namespace visgraph::cli {
namespace {

void warn(const std::string& message) { std::cerr << "visgraph: warning: " + message + "\n"; }

/// The file and the place that each item came from.
class Origins {
 public:
  void add(const std::string& path, const std::vector<io::Place>& places) {
    for (const io::Place place : places) m_origins.emplace_back(&path, place);
  }

  std::string of(Item_index item) const {
    const auto& [path, place] = m_origins[item];
    return io::describe(*path, place);
  }

 private:
  std::vector<std::pair<const std::string*, io::Place>> m_origins;
};

void warn_of_self_crossing(const std::vector<Item_index>& items, const Origins& origins) {
  constexpr std::size_t most = 10;
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i) {
    warn(origins.of(items[i]) +
         ": a ring crosses itself; the even-odd rule decides what is inside");
  }
  if (items.size() > most)
    warn(std::to_string(items.size() - most) + " more polygons cross themselves");
}

template <class Traits>
bool has_free_polygon(const Scene_2<Traits>& scene) {
  for (std::size_t i = 0; i < scene.number_of_items(); ++i) {
    if (scene.kind(Item_index(i)) == Item_kind::free_polygon) return true;
  }
  return false;
}

}  // namespace

void note(const std::string& message) { std::cerr << "visgraph: " + message + "\n"; }

void warn_of_rounding() {
  warn("this format has no fractions, so some coordinates are rounded; CSV keeps them");
}

io::Read_options read_options(const Common_arguments& arguments) {
  io::Read_options options;
  options.exact = arguments.exact;
  return options;
}

template <class Traits>
std::vector<typename Traits::FT> parse_numbers(const std::string& option, const std::string& form,
                                               const std::string& text,
                                               const Common_arguments& arguments) {
  if (std::count(text.begin(), text.end(), ',') != std::count(form.begin(), form.end(), ',')) {
    throw Usage_error(option + " takes " + form + ", not '" + text + "'");
  }
  std::vector<typename Traits::FT> numbers;
  try {
    for (std::size_t first = 0, last = 0; first <= text.size(); first = last + 1) {
      last = std::min(text.find(',', first), text.size());
      numbers.push_back(io::parse_number<Traits>(boost::trim_copy(text.substr(first, last - first)),
                                                 read_options(arguments)));
    }
  } catch (const Invalid_option& error) {
    throw Usage_error(option + ": " + error.what());
  }
  return numbers;
}

template <class Traits>
Free_space_2<Traits> load_free_space(const Common_arguments& arguments, Measures measures) {
  Scene_2<Traits> scene;
  Origins origins;
  io::Read_options options = read_options(arguments);
  options.inside = arguments.inside;
  for (const std::string& path : arguments.scenes) {
    const io::Scene_file file = io::read_scene(path, scene, options);
    origins.add(path, file.places);
    if (file.places.empty() && !arguments.quiet)
      note(io::describe(path, {}) + " holds no geometry");
    if (file.looks_geographic && !arguments.quiet &&
        std::exchange(measures, Measures::none) == Measures::lengths) {
      note(io::describe(path, {}) +
           " seems to be in longitude and latitude; lengths and areas are planar, in degrees");
    }
    if (std::exchange(options.inside, false) && !has_free_polygon(scene)) {
      warn("--inside has no effect: the first file has no polygon");
    }
  }
  try {
    Free_space_2<Traits> space(std::move(scene));
    warn_of_self_crossing(space.self_crossing_items(), origins);
    return space;
  } catch (const Overlapping_free_polygons& overlap) {
    throw Error(origins.of(overlap.item()) + ": this free polygon overlaps the one at " +
                origins.of(overlap.other_item()));
  }
}

template Free_space_2<CGAL::Epick> load_free_space(const Common_arguments&, Measures);
template Free_space_2<CGAL::Epeck> load_free_space(const Common_arguments&, Measures);
template std::vector<CGAL::Epick::FT> parse_numbers<CGAL::Epick>(const std::string&,
                                                                 const std::string&,
                                                                 const std::string&,
                                                                 const Common_arguments&);
template std::vector<CGAL::Epeck::FT> parse_numbers<CGAL::Epeck>(const std::string&,
                                                                 const std::string&,
                                                                 const std::string&,
                                                                 const Common_arguments&);

}  // namespace visgraph::cli
