#pragma once

#include "Scene_view.h"
#include "Text_output.h"

#include <visgraph/io/Answer_writer.h>

#include <memory>
#include <optional>
#include <ostream>
#include <vector>

namespace visgraph::io::internal {

/// An `Answer` with its coordinates spelt out.
struct Answer_text {
  std::vector<Point_text> query;
  std::optional<double> measure;
  std::vector<std::vector<Point_text>> parts;
};

/// One output format of `Answer_writer`. Its constructor writes what comes before the answers.
class Answer_formatter {
 public:
  Answer_formatter(std::ostream& out, Answer_kind kind) : m_out(out), m_kind(kind) {}
  virtual ~Answer_formatter() = default;

  virtual void write(const Answer_text& answer) = 0;
  virtual bool rounds_coordinates() const { return false; }

  void finish() {
    write_end();
    m_out.flush();
  }

 protected:
  virtual void write_end() {}

  Text_output& out() { return m_out; }
  Answer_kind kind() const { return m_kind; }

 private:
  Text_output m_out;
  Answer_kind m_kind;
};

std::unique_ptr<Answer_formatter> start_answers(std::ostream& out, Answer_format format,
                                                Answer_kind kind,
                                                std::unique_ptr<Scene_view> scene);

std::unique_ptr<Answer_formatter> start_svg_answers(std::ostream& out, Answer_kind kind,
                                                    std::unique_ptr<Scene_view> scene);

}  // namespace visgraph::io::internal
