// The benchmarks behind doc/performance.md.

#include "cgal_baseline.h"
#include "support/Random.h"
#include "support/families.h"
#include "timing.h"

#include <visgraph/graph/Ghosh_mount.h>
#include <visgraph/graph/Lee.h>
#include <visgraph/graph/Overmars_welzl.h>
#include <visgraph/graph/Welzl.h>
#include <visgraph/io/read_scene.h>
#include <visgraph/visibility_graph_2.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <exception>
#include <iostream>
#include <map>
#include <string>

namespace visgraph::benchmark {
namespace {

using K = CGAL::Exact_predicates_inexact_constructions_kernel;
using Scene = Scene_2<K>;
using Space = Free_space_2<K>;

Contestant whole_job(const std::string& name, const Scene& scene) {
  return {name, [&scene] { return count_visibility_edges_2(Space(scene)); }};
}

void against_cgal(const std::string& title, const Scene& scene, int rounds) {
  if (scene.number_of_items() != 1) throw Error("the baseline takes one polygon with holes");
  std::vector<Ring> rings(scene.number_of_parts(Item_index(0)));
  for (std::size_t k = 0; k < rings.size(); ++k) {
    for (const K::Point_2& p : scene.part(Item_index(0), k)) rings[k].push_back({p.x(), p.y()});
  }
  compare(title,
          {whole_job("triangulation and edges", scene),
           {"the same, with the graph stored",
            [&] { return visibility_graph_2(scene).number_of_edges(); }},
           {"CGAL", prepare_cgal_baseline(rings)}},
          rounds);
}

void phases(const std::string& title, const Scene& scene, int rounds) {
  const Space space(scene);
  compare(title,
          {{"edges, all threads",
            [&] { return count_visibility_edges_2<CGAL::Parallel_if_available_tag>(space); }},
           {"edges, one thread", [&] { return count_visibility_edges_2(space); }},
           {"triangulation", [&] { return Space(scene).number_of_vertices(); }}},
          rounds);
}

void crossing_walls(const std::string& title, const Scene& scene, int rounds) {
  const CGAL::Bbox_2 box = CGAL::bbox_2(scene.points().begin(), scene.points().end());
  test::Random random(1);
  const auto between = [&](double low, double high) {
    return low + (high - low) * random.between(0, 9999) / 9999;
  };
  // Short walls hide little, so they leave the most work; long ones make the most crossings.
  const auto with_walls = [&](double reach) {
    Scene result = scene;
    for (int i = 0; i < 10; ++i) {
      const K::Point_2 p = scene.points()[random.bits() % scene.points().size()];
      const K::Vector_2 v{between(-reach, reach) * (box.xmax() - box.xmin()),
                          between(-reach, reach) * (box.ymax() - box.ymin())};
      const K::Vector_2 aside = v.perpendicular(CGAL::LEFT_TURN) / 100;
      result.add_wall(p + aside - v, p + aside + v);
    }
    return result;
  };
  const Scene short_walls = with_walls(0.02);
  const Scene long_walls = with_walls(0.5);
  const auto name = [](const std::string& kind, const Scene& walled) {
    return "ten " + kind + " walls, " + std::to_string(Space(walled).number_of_crossings()) +
           " crossings";
  };
  compare(title,
          {whole_job("as it is", scene), whole_job(name("short", short_walls), short_walls),
           whole_job(name("long", long_walls), long_walls)},
          rounds);
}

void algorithms(const std::string& title, const Scene& scene, int rounds) {
  const auto with = [&](const std::string& name, auto algorithm) {
    return Contestant{
        name, [&scene, algorithm] { return count_visibility_edges_2(Space(scene), algorithm); }};
  };
  std::vector<Contestant> contestants{with("expansion", Expansion()), with("auto", Automatic()),
                                      with("overmars-welzl", Overmars_welzl()),
                                      with("ghosh-mount", Ghosh_mount())};
  if (scene.points().size() <= 10000)
    contestants.insert(contestants.end(), {with("welzl", Welzl()), with("lee", Lee())});
  compare(title, contestants, rounds);
}

/// A file, or a family and a size such as `specks:1000`.
Scene load(const std::string& name) {
  const std::map<std::string, test::Test_scene (*)(int)> families{
      {"nested", test::nested_walls}, {"specks", test::specks}, {"peephole", test::peephole}};
  const std::size_t colon = name.find(':');
  if (const auto family = families.find(name.substr(0, colon)); family != families.end()) {
    return test::make_scene<K>(family->second(std::stoi(name.substr(colon + 1))));
  }
  io::Read_options options;
  options.inside = true;
  Scene scene;
  io::read_scene(name, scene, options);
  return scene;
}

int run(const std::vector<std::string>& words) {
  const std::map<std::string, void (*)(const std::string&, const Scene&, int)> benchmarks{
      {"algorithms", algorithms},
      {"cgal", against_cgal},
      {"phases", phases},
      {"walls", crossing_walls}};
  if (words.size() < 3 || benchmarks.count(words[0]) == 0) {
    std::cerr << "usage: visgraph_benchmark BENCHMARK ROUNDS SCENE...\nPolygons are read as free. "
                 "Benchmarks:";
    for (const auto& benchmark : benchmarks) std::cerr << ' ' << benchmark.first;
    std::cerr << '\n';
    return 2;
  }
  for (std::size_t i = 2; i < words.size(); ++i) {
    benchmarks.at(words[0])(words[i], load(words[i]), std::max(1, std::stoi(words[1])));
  }
  return 0;
}

}  // namespace
}  // namespace visgraph::benchmark

int main(int argc, char** argv) {
  try {
    return visgraph::benchmark::run({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
