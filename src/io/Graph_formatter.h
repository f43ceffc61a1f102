#pragma once

#include "Formatter.h"
#include "Scene_view.h"

#include <visgraph/io/Graph_writer.h>

#include <memory>
#include <ostream>
#include <utility>

namespace visgraph::io::internal {

/// One output format of `Graph_writer`.
class Graph_formatter : public Formatter {
 public:
  Graph_formatter(std::ostream& out, std::unique_ptr<Scene_view> scene)
      : Formatter(out), m_scene(std::move(scene)) {}

  virtual void write_edges(const Edge* first, const Edge* last) = 0;

 protected:
  const Scene_view& scene() const { return *m_scene; }

 private:
  std::unique_ptr<Scene_view> m_scene;
};

std::unique_ptr<Graph_formatter> start_graph(std::ostream& out, Graph_format format,
                                             std::unique_ptr<Scene_view> scene);

std::unique_ptr<Graph_formatter> start_svg_graph(std::ostream& out,
                                                 std::unique_ptr<Scene_view> scene);

}  // namespace visgraph::io::internal
