#include "arguments.h"

#include <visgraph/version.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <charconv>
#include <filesystem>
#include <string_view>
#include <system_error>
#include <utility>

namespace visgraph::cli {
namespace {

/// The words that an option takes, and what they mean.
template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

template <class Value>
std::string names_of(const Choices<Value>& choices, const char* separator) {
  std::string names;
  for (const auto& choice : choices) names += (names.empty() ? "" : separator) + choice.first;
  return names;
}

template <class Value>
std::optional<Value> find_choice(const Choices<Value>& choices, const std::string& word) {
  for (const auto& [name, value] : choices) {
    if (name == CLI::detail::to_lower(word)) return value;
  }
  return std::nullopt;
}

template <class Value>
CLI::Option* add_choice(CLI::App& command, const std::string& option, Value& target,
                        const Choices<Value>& choices, const std::string& description) {
  const auto store = [&target, option, choices](const std::string& word) {
    const std::optional<Value> value = find_choice(choices, word);
    if (!value)
      throw Usage_error(option + " takes one of " + names_of(choices, ", ") + ", not '" + word +
                        "'");
    target = *value;
  };
  return command.add_option_function<std::string>(option, store, description)
      ->type_name(names_of(choices, "|"));
}

/// Adds `--format`, whose default is the format that the output file's extension names. `aliases`
/// are further extensions.
template <class Format>
void add_format(CLI::App& command, const Common_arguments& common, Format& target,
                const Choices<Format>& formats, const Choices<Format>& aliases = {}) {
  const CLI::Option* option =
      add_choice(command, "--format", target, formats,
                 "Default: by the extension of -o, or else " + formats.front().first);
  command.final_callback([&common, &target, option, formats, aliases] {
    const std::string extension = std::filesystem::path(common.output).extension().string();
    if (option->count() > 0 || extension.empty()) return;
    const std::string name = extension.substr(1);
    target = find_choice(formats, name).value_or(find_choice(aliases, name).value_or(target));
  });
}

std::optional<std::uint32_t> parse_count(std::string_view text) {
  std::uint32_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return count;
}

// Job arrays count from 0 or from 1. Taking K modulo N serves both.
Shard parse_shard(const std::string& text) {
  const std::size_t slash = text.find('/');
  const auto part = parse_count(std::string_view(text).substr(0, slash));
  const auto parts = slash == std::string::npos
                         ? std::nullopt
                         : parse_count(std::string_view(text).substr(slash + 1));
  if (!part || !parts || *parts == 0 || *part > *parts) {
    throw Usage_error("--shard takes K/N with K at most N, such as 2/8, not '" + text + "'");
  }
  return {*part % *parts, *parts};
}

int parse_threads(const std::string& text) {
  constexpr std::uint32_t most = 4096;
  const std::uint32_t threads = parse_count(text).value_or(0);
  if (threads == 0 || threads > most) {
    throw Usage_error("--threads takes a number from 1 to " + std::to_string(most) + ", not '" +
                      text + "'");
  }
  return static_cast<int>(threads);
}

CLI::Option* add_text(CLI::App& command, const std::string& option, const std::string& type,
                      std::optional<std::string>& target, const std::string& description) {
  return command
      .add_option_function<std::string>(
          option, [&target](const std::string& text) { target = text; }, description)
      ->type_name(type);
}

void add_version(CLI::App& app) { app.set_version_flag("--version", "visgraph " VISGRAPH_VERSION); }

CLI::App& add_command(CLI::App& app, const std::string& name, const std::string& description,
                      const std::string& examples, Common_arguments& common) {
  CLI::App& command = *app.add_subcommand(name, description);
  command.footer("Examples:\n" + examples);
  add_version(command);
  command
      .add_option("SCENE", common.scenes,
                  "WKT, GeoJSON, .pol, .map or .mesh files; - is standard input")
      ->required()
      ->type_name("");
  command.add_flag("--inside", common.inside,
                   "The first file's polygons are free space, not obstacles");
  command.add_flag("--exact", common.exact, "Read coordinates as the rationals that they spell");
  command
      .add_option_function<std::string>(
          "--threads", [&common](const std::string& text) { common.threads = parse_threads(text); },
          "Default: all")
      ->type_name("N");
  command.add_option("-o,--output", common.output, "Default: standard output")->type_name("FILE");
  command.add_flag("-q,--quiet", common.quiet, "No notes, no summary and no progress bar");
  return command;
}

CLI::App& add_info(CLI::App& app, Info_arguments& arguments) {
  CLI::App& command =
      add_command(app, "info", "Counts, bounds, crossings, buried vertices and components",
                  "  visgraph info harbour.geojson --format json", arguments.common);
  add_format(command, arguments.common, arguments.format,
             {{"text", Info_format::text}, {"json", Info_format::json}});
  return command;
}

CLI::App& add_graph(CLI::App& app, Graph_arguments& arguments) {
  CLI::App& command =
      add_command(app, "graph", "The visibility graph",
                  "  visgraph graph ocean.wkt --inside --count\n"
                  "  visgraph graph land.geojson ports.geojson --edges reduced -o graph.svg",
                  arguments.common);
  using io::Graph_format;
  add_format(command, arguments.common, arguments.format,
             {{"edges", Graph_format::edges},
              {"csv", Graph_format::csv},
              {"geojson", Graph_format::geojson},
              {"graphml", Graph_format::graphml},
              {"svg", Graph_format::svg}},
             {{"json", Graph_format::geojson}});
  add_choice(
      command, "--edges", arguments.edges,
      {{"minimal", Edge_set::minimal}, {"all", Edge_set::all}, {"reduced", Edge_set::reduced}},
      "Default: minimal, the edges that pass through no vertex");
  add_choice(command, "--algorithm", arguments.algorithm,
             {{"auto", Graph_algorithm::automatic},
              {"expansion", Graph_algorithm::expansion},
              {"brute-force", Graph_algorithm::brute_force},
              {"lee", Graph_algorithm::lee},
              {"welzl", Graph_algorithm::welzl},
              {"overmars-welzl", Graph_algorithm::overmars_welzl},
              {"ghosh-mount", Graph_algorithm::ghosh_mount}},
             "All give the same graph");
  command.add_flag("--count", arguments.count, "Print only the number of edges, and store none");
  command.add_flag("--unsorted", arguments.unsorted,
                   "Write edges as they are found, and store none");
  add_text(command, "--max-length", "LENGTH", arguments.max_length,
           "Only the edges that are at most this long");
  command
      .add_option_function<std::string>(
          "--shard", [&arguments](const std::string& text) { arguments.shard = parse_shard(text); },
          "One of N disjoint parts; K runs from 1 to N, or from 0 to N-1")
      ->type_name("K/N");
  add_choice(command, "--weak", arguments.weak,
             {{"vertex-edge", Weak_graph::vertex_edge}, {"edge-edge", Weak_graph::edge_edge}},
             "Instead, which vertices or edges see part of which edges; as edges or csv")
      ->excludes("--edges", "--max-length", "--shard", "--unsorted");
  return command;
}

void add_query_options(CLI::App& command, Query_arguments& arguments, const std::string& columns) {
  using io::Answer_format;
  add_format(command, arguments.common, arguments.format,
             {{"wkt", Answer_format::wkt},
              {"value", Answer_format::value},
              {"csv", Answer_format::csv},
              {"geojson", Answer_format::geojson},
              {"svg", Answer_format::svg}},
             {{"json", Answer_format::geojson}});
  add_text(command, "--from", "X,Y", arguments.from, "The point of a single query");
  add_text(command, "--queries", "FILE", arguments.queries, "Many queries: " + columns)
      ->excludes("--from");
  command.add_flag("--snap", arguments.snap, "Move a blocked point to the nearest free one");
}

CLI::App& add_path(CLI::App& app, Path_arguments& arguments) {
  CLI::App& command =
      add_command(app, "path", "Shortest paths",
                  "  visgraph path land.geojson --from -5,3 --to 40,-30 -o route.svg\n"
                  "  visgraph path land.geojson --matrix ports.csv --snap",
                  arguments.common);
  add_query_options(command, arguments, "a CSV file of x1,y1,x2,y2, or a .scen file");
  command.add_option("--to", arguments.to, "The goal; may be given several times")
      ->type_name("X,Y")
      ->allow_extra_args(false)
      ->needs("--from");
  add_text(command, "--matrix", "FILE", arguments.matrix,
           "The distances between all places in a CSV file of name,x,y, or a GeoJSON file")
      ->excludes("--from", "--queries");
  command.add_flag("--prepare", arguments.prepare,
                   "First build an index, which pays for many queries");
  return command;
}

CLI::App& add_view(CLI::App& app, View_arguments& arguments) {
  CLI::App& command = add_command(
      app, "view", "What a point sees",
      "  visgraph view museum.wkt --inside --from 3,4 -o view.svg\n"
      "  visgraph view museum.wkt --inside --queries cameras.csv --range 10 --format value",
      arguments.common);
  add_query_options(command, arguments, "a CSV file of x,y");
  add_choice(command, "--algorithm", arguments.algorithm,
             {{"auto", View_algorithm::automatic},
              {"expansion", View_algorithm::expansion},
              {"sweep", View_algorithm::sweep}},
             "All give the same region");
  add_text(command, "--range", "LENGTH", arguments.range, "See no farther than this");
  add_text(command, "--fov", "FROM,TO", arguments.field_of_view,
           "See only these directions, in degrees counterclockwise from the x-axis");
  add_text(command, "--clip", "X1,Y1,X2,Y2", arguments.clip,
           "Draw only what is in this box; default: a box around the scene");
  command
      .add_flag("--vertices", arguments.vertices,
                "Instead of the region, the vertices that are seen")
      ->excludes("--clip");
  add_text(command, "--towards", "X,Y", arguments.towards,
           "Instead, the ray through this point, up to its first hit")
      ->excludes("--range", "--fov", "--clip", "--vertices");
  add_text(command, "--to", "X,Y", arguments.to, "Instead, yes or no: is this point seen?")
      ->excludes("--range", "--fov", "--clip", "--vertices", "--towards");
  return command;
}

const Path_arguments& checked(const Path_arguments& arguments) {
  if (arguments.to.empty() && !arguments.queries && !arguments.matrix)
    throw Usage_error("path needs --from and --to, or --queries, or --matrix");
  if (arguments.matrix && (arguments.format == io::Answer_format::geojson ||
                           arguments.format == io::Answer_format::svg)) {
    throw Usage_error("--matrix is written in the format csv or value");
  }
  return arguments;
}

const View_arguments& checked(const View_arguments& arguments) {
  if (!arguments.from && !arguments.queries) throw Usage_error("view needs --from or --queries");
  if (arguments.to && arguments.format != io::Answer_format::wkt &&
      arguments.format != io::Answer_format::value) {
    throw Usage_error("--to prints only yes or no");
  }
  return arguments;
}

}  // namespace

Request parse_arguments(int argc, const char* const* argv) {
  CLI::App app("Exact visibility in the plane", "visgraph");
  app.footer(
      "Example:\n  visgraph graph land.geojson -o graph.svg\n\n'visgraph COMMAND --help' tells "
      "more.");
  app.require_subcommand(0, 1);
  add_version(app);
  Info_arguments info;
  Graph_arguments graph;
  const CLI::App& info_command = add_info(app, info);
  const CLI::App& graph_command = add_graph(app, graph);
  Path_arguments path;
  View_arguments view;
  const CLI::App& path_command = add_path(app, path);
  const CLI::App& view_command = add_view(app, view);
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    return Message{app.help()};
  } catch (const CLI::CallForVersion& version) {
    return Message{std::string(version.what()) + "\n"};
  } catch (const CLI::ParseError& error) {
    throw Usage_error(error.what());
  }
  if (info_command.parsed()) return info;
  if (graph_command.parsed()) return graph;
  if (path_command.parsed()) return checked(path);
  if (view_command.parsed()) return checked(view);
  throw Usage_error("a command is needed");
}

}  // namespace visgraph::cli
