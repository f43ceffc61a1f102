#pragma once

#include <visgraph/exceptions.h>

#include <cstddef>
#include <cstdint>
#include <string>

namespace visgraph::io {

struct Read_options {
  /// Reads polygons as free polygons instead of obstacles.
  bool inside = false;
  /// Reads a coordinate as the rational that it spells instead of the nearest double. The kernel
  /// must have exact constructions.
  bool exact = false;
};

/// A position in a file.
struct Place {
  enum class Unit : std::uint8_t { file, line, feature };

  Unit unit = Unit::file;
  std::size_t number = 0;  ///< from 1
};

/// Such as "coast.wkt: line 3".
std::string describe(const std::string& file, Place place);

/// A file cannot be read. The message names the file, the place and the cause.
class Read_error : public Error {
 public:
  Read_error(const std::string& file, Place place, const std::string& cause)
      : Error(describe(file, place) + ": " + cause), m_place(place) {}

  Place place() const { return m_place; }

 private:
  Place m_place;
};

}  // namespace visgraph::io
