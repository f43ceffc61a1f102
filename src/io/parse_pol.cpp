#include "Tokenizer.h"
#include "numbers.h"
#include "parsers.h"

#include <charconv>
#include <system_error>

namespace visgraph::io::internal {
namespace {

// A count is never trusted with memory: a wrong one just runs into the end of the file.
std::size_t take_count(Tokenizer& tokens, const char* expected) {
  const std::string_view text = tokens.peek();
  std::size_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || end != text.data() + text.size()) tokens.refuse_next(expected);
  tokens.take();
  return count;
}

void take_ring(Tokenizer& tokens, Scene_sink& sink) {
  const std::size_t points = take_count(tokens, "the number of points in a .pol ring");
  if (points == 0) throw Bad_text("a .pol ring has no points");
  for (std::size_t i = 0; i < points; ++i) {
    sink.add_coordinate(tokens.take_word("an x coordinate"), Fractions::always);
    sink.add_coordinate(tokens.take_word("a y coordinate"), Fractions::always);
  }
  sink.end_part();
}

}  // namespace

void parse_pol(std::string_view text, const std::string& name, Scene_sink& sink) {
  Tokenizer tokens(text);
  try {
    take_ring(tokens, sink);
    const std::size_t holes = tokens.at_end() ? 0 : take_count(tokens, "the number of holes");
    for (std::size_t i = 0; i < holes; ++i) take_ring(tokens, sink);
    if (!tokens.at_end()) tokens.refuse_next("the end of the file");
    sink.end_item(Shape::free_polygon, {});
  } catch (const Bad_text& error) {
    throw Read_error(name, tokens.place(), error.what());
  }
}

}  // namespace visgraph::io::internal
