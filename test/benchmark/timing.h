#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <string>
#include <vector>

namespace visgraph::benchmark {

struct Contestant {
  std::string name;
  std::function<std::uint64_t()> run;  ///< returns the size of what it found
};

/// Runs the contestants in turn, round after round, so that they share the machine's moods. Prints
/// each one's median time, and the median of its ratios to the first one's time in the same round.
inline void compare(const std::string& title, const std::vector<Contestant>& contestants,
                    int rounds) {
  using Clock = std::chrono::steady_clock;
  std::vector<std::vector<double>> times(contestants.size());
  std::vector<std::vector<double>> ratios(contestants.size());
  std::vector<std::uint64_t> sizes(contestants.size());
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < contestants.size(); ++i) {
      // A short run is repeated, so that it is not timed on a cold cache alone.
      const Clock::time_point start = Clock::now();
      int runs = 0;
      do {
        sizes[i] = contestants[i].run();
        ++runs;
      } while (Clock::now() - start < std::chrono::milliseconds(300));
      times[i].push_back(std::chrono::duration<double, std::milli>(Clock::now() - start).count() /
                         runs);
      ratios[i].push_back(times[i].back() / times[0].back());
    }
  }
  const auto median = [](std::vector<double>& values) {
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
  };
  std::printf("%s\n", title.c_str());
  for (std::size_t i = 0; i < contestants.size(); ++i) {
    std::printf("  %-34s %11.2f ms %9.2f x %12s\n", contestants[i].name.c_str(), median(times[i]),
                median(ratios[i]), std::to_string(sizes[i]).c_str());
  }
  static_cast<void>(std::fflush(stdout));
}

}  // namespace visgraph::benchmark
