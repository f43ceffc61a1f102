#pragma once

#include "arguments.h"

#include <visgraph/Free_space_2.h>
#include <visgraph/io/Read_options.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cstdint>
#include <string>
#include <vector>

namespace visgraph::cli {

void note(const std::string& message);
void warn_of_rounding();

io::Read_options read_options(const Common_arguments& arguments);

/// The numbers of an option, as many as `form`, such as "X,Y", has. \throws Usage_error
template <class Traits>
std::vector<typename Traits::FT> parse_numbers(const std::string& option, const std::string& form,
                                               const std::string& text,
                                               const Common_arguments& arguments);

template <class Traits>
typename Traits::FT parse_length(const std::string& option, const std::string& text,
                                 const Common_arguments& arguments) {
  const typename Traits::FT length = parse_numbers<Traits>(option, "LENGTH", text, arguments)[0];
  if (length < 0) throw Usage_error(option + ": a length cannot be negative");
  return length;
}

/// Whether a command takes or gives lengths or areas, which are planar even on a map of the globe.
enum class Measures : std::uint8_t { none, lengths };

/// Reads and resolves the scene files, and warns of what looks like a mistake in them. The kernel
/// is `CGAL::Epeck` under `--exact`, and otherwise `CGAL::Epick`.
template <class Traits>
Free_space_2<Traits> load_free_space(const Common_arguments& arguments,
                                     Measures measures = Measures::none);

}  // namespace visgraph::cli
