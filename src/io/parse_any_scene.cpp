#include "parsers.h"
#include "text_file.h"

namespace visgraph::io::internal {

void parse_any_scene(std::string bytes, const std::string& name, Scene_sink& sink) {
  decode(bytes, name);
  const std::size_t start = bytes.find_first_not_of(" \t\n\v\f\r");
  if (start == std::string::npos) return;
  const char first = bytes[start];
  if (first == '{' || first == '[' || first == '\x1E') {
    parse_geojson(bytes, name, sink);
  } else if (first >= '0' && first <= '9') {
    parse_pol(bytes, name, sink);
  } else {
    parse_wkt(bytes, name, sink);
  }
}

}  // namespace visgraph::io::internal
