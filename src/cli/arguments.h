#pragma once

#include <visgraph/Graph_options.h>
#include <visgraph/io/Answer_writer.h>
#include <visgraph/io/Graph_writer.h>

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

namespace visgraph::cli {

enum class Exit_status : int { done = 0, failed = 1, wrong_usage = 2, no_answer = 3 };

class Usage_error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A single query is blocked, or has no path.
class No_answer : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Numbers are still text here, because the kernel decides their type.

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
  std::optional<std::string> max_length;
  Shard shard;
};

struct Query_arguments {
  Common_arguments common;
  io::Answer_format format = io::Answer_format::wkt;
  std::optional<std::string> from;
  std::optional<std::string> queries;
  bool snap = false;
};

struct Path_arguments : Query_arguments {
  std::vector<std::string> to;
  std::optional<std::string> matrix;
  bool prepare = false;
};

enum class View_algorithm : std::uint8_t { automatic, expansion, sweep };

struct View_arguments : Query_arguments {
  View_algorithm algorithm = View_algorithm::automatic;
  std::optional<std::string> range;
  std::optional<std::string> field_of_view;
  std::optional<std::string> clip;
  std::optional<std::string> to;
  std::optional<std::string> towards;
  bool vertices = false;
};

/// The command line asked only for help or the version, and this is the answer.
struct Message {
  std::string text;
};

using Request =
    std::variant<Message, Info_arguments, Graph_arguments, Path_arguments, View_arguments>;

/// \throws Usage_error
Request parse_arguments(int argc, const char* const* argv);

}  // namespace visgraph::cli
