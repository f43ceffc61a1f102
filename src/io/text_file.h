#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace visgraph::io::internal {

/// The path `-` is standard input. \throws Read_error
std::string read_file(const std::string& path);

/// Drops a byte-order mark, and turns UTF-16 into UTF-8. \throws Read_error
void decode(std::string& text, const std::string& name);

/// Tells the line of a position in a text. It is quickest if positions never go back.
class Line_counter {
 public:
  explicit Line_counter(std::string_view text) : m_text(text) {}

  std::size_t line_at(std::size_t position);

 private:
  std::string_view m_text;
  std::size_t m_position = 0;
  std::size_t m_line = 1;
};

}  // namespace visgraph::io::internal
