#pragma once

#include "Text_output.h"

#include <ostream>

namespace visgraph::io::internal {

/// One output format of a writer. Its constructor writes what comes before the first entry.
class Formatter {
 public:
  explicit Formatter(std::ostream& out) : m_out(out) {}
  virtual ~Formatter() = default;

  virtual bool rounds_coordinates() const { return false; }

  void finish() {
    write_end();
    m_out.flush();
  }

 protected:
  virtual void write_end() {}

  Text_output& out() { return m_out; }

 private:
  Text_output m_out;
};

}  // namespace visgraph::io::internal
