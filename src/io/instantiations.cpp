// The templates of visgraph/io, for the two kernels that they are compiled for. No other source
// file of this library includes a kernel.

#include "Free_space_view.h"
#include "Graph_formatter.h"
#include "Scene_builder.h"
#include "kernel_numbers.h"
#include "text_file.h"

#include <visgraph/io/Graph_writer.h>
#include <visgraph/io/format_number.h>
#include <visgraph/io/read_scene.h>

#include <memory>
#include <type_traits>
#include <utility>

namespace visgraph::io {
namespace {

template <class Traits>
void check(const Read_options& options) {
  if (options.exact && std::is_same_v<typename Traits::FT, double>) {
    throw Invalid_option("exact numbers need a kernel with exact constructions");
  }
}

}  // namespace

template <class Traits>
std::vector<Place> parse_scene(std::string text, const std::string& name, Scene_2<Traits>& scene,
                               const Read_options& options) {
  check<Traits>(options);
  Scene_2<Traits> extended = scene;
  internal::Scene_builder<Traits> builder(extended, options);
  internal::parse_any_scene(std::move(text), name, builder);
  scene = std::move(extended);
  return std::move(builder.places());
}

template <class Traits>
std::vector<Place> read_scene(const std::string& path, Scene_2<Traits>& scene,
                              const Read_options& options) {
  return parse_scene(internal::read_file(path), internal::file_name(path), scene, options);
}

template <class Traits>
typename Traits::FT parse_number(std::string_view text, const Read_options& options) {
  check<Traits>(options);
  try {
    return internal::to_number<typename Traits::FT>(text, options.exact,
                                                    internal::Fractions::only_if_exact);
  } catch (const internal::Bad_text& error) {
    throw Invalid_option(error.what());
  }
}

template <class Traits>
std::string format_number(const typename Traits::FT& number) {
  return internal::to_text(number);
}

template <class Traits>
Graph_writer::Graph_writer(std::ostream& out, Graph_format format,
                           const Free_space_2<Traits>& space)
    : m_formatter(internal::start_graph(
          out, format, std::make_unique<internal::Free_space_view<Traits>>(space))) {}

#define VISGRAPH_INSTANTIATE_IO(K)                                                              \
  template std::vector<Place> parse_scene(std::string, const std::string&, Scene_2<K>&,         \
                                          const Read_options&);                                 \
  template std::vector<Place> read_scene(const std::string&, Scene_2<K>&, const Read_options&); \
  template K::FT parse_number<K>(std::string_view, const Read_options&);                        \
  template std::string format_number<K>(const K::FT&);                                          \
  template Graph_writer::Graph_writer(std::ostream&, Graph_format, const Free_space_2<K>&)

VISGRAPH_INSTANTIATE_IO(CGAL::Epick);
VISGRAPH_INSTANTIATE_IO(CGAL::Epeck);

}  // namespace visgraph::io
