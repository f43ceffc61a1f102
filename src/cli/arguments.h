#pragma once

#include <visgraph/Graph_options.h>
#include <visgraph/io/Graph_writer.h>

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

namespace visgraph::cli {

enum class Exit_status : int { done = 0, failed = 1, wrong_usage = 2 };

class Usage_error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Common_arguments {
  std::vector<std::string> scenes;
  bool inside = false;
  bool exact = false;
  bool quiet = false;
  std::optional<int> threads;
  std::string output = "-";
};

enum class Info_format : std::uint8_t { text, json };

struct Info_arguments {
  Common_arguments common;
  Info_format format = Info_format::text;
};

enum class Graph_algorithm : std::uint8_t {
  automatic,
  expansion,
  brute_force,
  lee,
  welzl,
  overmars_welzl,
  ghosh_mount
};
enum class Weak_graph : std::uint8_t { none, vertex_edge, edge_edge };

struct Graph_arguments {
  Common_arguments common;
  io::Graph_format format = io::Graph_format::edges;
  Graph_algorithm algorithm = Graph_algorithm::automatic;
  Edge_set edges = Edge_set::minimal;
  Weak_graph weak = Weak_graph::none;
  bool count = false;
  bool unsorted = false;
  std::optional<std::string> max_length;  ///< still text, because the kernel decides its type
  Shard shard;
};

/// The command line asked only for help or the version, and this is the answer.
struct Message {
  std::string text;
};

using Request = std::variant<Message, Info_arguments, Graph_arguments>;

/// \throws Usage_error
Request parse_arguments(int argc, const char* const* argv);

}  // namespace visgraph::cli
