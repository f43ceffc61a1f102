#include "Text_output.h"

#include <visgraph/io/write_weak_graph.h>

namespace visgraph::io {
namespace {

template <class Pair, class WritePair>
void write_rows(std::ostream& stream, Graph_format format, const char* header,
                const std::vector<Pair>& pairs, WritePair write_pair) {
  if (format != Graph_format::edges && format != Graph_format::csv) {
    throw Invalid_option("a weak visibility graph is written as edges or csv");
  }
  internal::Text_output out(stream);
  if (format == Graph_format::csv) out << header << "\n";
  for (const Pair& pair : pairs) write_pair(out, pair, format == Graph_format::csv ? "," : " ");
  out.flush();
}

}  // namespace

void write_weak_graph(std::ostream& out, Graph_format format,
                      const std::vector<Vertex_edge_pair>& pairs) {
  write_rows(out, format, "vertex,edge_source,edge_target", pairs,
             [](internal::Text_output& text, const Vertex_edge_pair& pair, const char* gap) {
               text << pair.vertex << gap << pair.edge.first << gap << pair.edge.second << "\n";
             });
}

void write_weak_graph(std::ostream& out, Graph_format format,
                      const std::vector<Edge_edge_pair>& pairs) {
  write_rows(out, format, "source1,target1,source2,target2", pairs,
             [](internal::Text_output& text, const Edge_edge_pair& pair, const char* gap) {
               text << pair.first.first << gap << pair.first.second << gap << pair.second.first
                    << gap << pair.second.second << "\n";
             });
}

}  // namespace visgraph::io
