#pragma once

#include "numbers.h"
#include "text_file.h"

#include <visgraph/io/Read_options.h>

#include <cstddef>
#include <string>
#include <string_view>

namespace visgraph::io::internal {

/// Cuts a text into words, and the single characters `(`, `)`, `,` and `;`.
class Tokenizer {
 public:
  explicit Tokenizer(std::string_view text) : m_text(text), m_lines(text) { scan(); }

  /// The next token, which is empty at the end of the text.
  std::string_view peek() const { return m_next; }
  bool at_end() const { return m_next.empty(); }
  bool at_word() const { return !at_end() && !is_mark(m_next.front()); }

  std::string_view take() {
    const std::string_view token = m_next;
    if (!at_end()) m_taken_position = m_position - token.size();
    scan();
    return token;
  }

  bool take_if(char mark) {
    const bool is_there = !at_end() && m_next.front() == mark;
    if (is_there) take();
    return is_there;
  }

  /// \throws Bad_text
  std::string_view take_word(const char* expected) {
    if (!at_word()) refuse_next(expected);
    return take();
  }

  [[noreturn]] void refuse_next(const char* expected) {
    const std::string found = at_end() ? "the end of the file" : quoted(take());
    throw Bad_text(std::string("expected ") + expected + ", found " + found);
  }

  /// The line of the token taken last.
  Place place() { return {Place::Unit::line, m_lines.line_at(m_taken_position)}; }

 private:
  static bool is_mark(char c) { return c == '(' || c == ')' || c == ',' || c == ';'; }
  static bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

  void scan() {
    std::size_t first = m_position;
    while (first < m_text.size() && is_space(m_text[first])) ++first;
    std::size_t last = first;
    while (last < m_text.size() && !is_space(m_text[last]) && !is_mark(m_text[last])) ++last;
    if (last == first && last < m_text.size()) ++last;
    m_next = m_text.substr(first, last - first);
    m_position = last;
  }

  std::string_view m_text;
  Line_counter m_lines;
  std::string_view m_next;
  std::size_t m_position = 0;  // past `m_next`
  std::size_t m_taken_position = 0;
};

}  // namespace visgraph::io::internal
