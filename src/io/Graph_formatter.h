#pragma once

#include "Scene_view.h"
#include "Text_output.h"

#include <visgraph/io/Graph_writer.h>

#include <memory>
#include <ostream>
#include <utility>

namespace visgraph::io::internal {

/// One output format of `Graph_writer`. Its constructor writes what comes before the edges.
class Graph_formatter {
 public:
  Graph_formatter(std::ostream& out, std::unique_ptr<Scene_view> scene)
      : m_out(out), m_scene(std::move(scene)) {}
  virtual ~Graph_formatter() = default;

  virtual void write_edges(const Edge* first, const Edge* last) = 0;
  virtual bool rounds_coordinates() const { return false; }

  void finish() {
    write_end();
    m_out.flush();
  }

 protected:
  virtual void write_end() {}

  Text_output& out() { return m_out; }
  const Scene_view& scene() const { return *m_scene; }

 private:
  Text_output m_out;
  std::unique_ptr<Scene_view> m_scene;
};

std::unique_ptr<Graph_formatter> start_graph(std::ostream& out, Graph_format format,
                                             std::unique_ptr<Scene_view> scene);

std::unique_ptr<Graph_formatter> start_svg_graph(std::ostream& out,
                                                 std::unique_ptr<Scene_view> scene);

}  // namespace visgraph::io::internal
