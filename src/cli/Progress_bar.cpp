#include "Progress_bar.h"

#include <unistd.h>

#include <cstddef>
#include <iostream>
#include <string>
#include <utility>

namespace visgraph::cli {
namespace {

constexpr std::size_t bar_width = 30;
constexpr std::size_t line_width = 60;

void overwrite_line(std::string text) {
  text.resize(line_width, ' ');
  std::cerr << "\r" + text + "\r";
}

}  // namespace

bool user_is_watching(const Common_arguments& common) {
  return !common.quiet && isatty(STDERR_FILENO) != 0;
}

void Progress_bar::show(double fraction_done) {
  if (fraction_done >= 1) return wipe();
  const Clock::time_point now = Clock::now();
  if (now < m_next_update) return;
  m_next_update = now + std::chrono::milliseconds(100);
  m_is_visible = true;
  std::string bar(static_cast<std::size_t>(fraction_done * bar_width), '#');
  bar.resize(bar_width, '-');
  std::string line = "[" + bar + "] " + std::to_string(static_cast<int>(100 * fraction_done)) + "%";
  if (fraction_done > 0.01) {
    const double elapsed = std::chrono::duration<double>(now - m_start).count();
    line += ", about " + std::to_string(static_cast<long>(elapsed / fraction_done - elapsed) + 1) +
            " s left";
  }
  overwrite_line(line);
}

void Progress_bar::wipe() {
  if (std::exchange(m_is_visible, false)) overwrite_line("");
}

}  // namespace visgraph::cli
