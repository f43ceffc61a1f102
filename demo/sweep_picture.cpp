// Stops a sweep at one step, and draws its state as SVG. It shows how visitors are written, and
// makes the pictures in doc/.

#include "Picture.h"

#include <visgraph/graph/Ghosh_mount.h>
#include <visgraph/graph/Lee.h>
#include <visgraph/graph/Overmars_welzl.h>
#include <visgraph/graph/Welzl.h>
#include <visgraph/io/read_scene.h>
#include <visgraph/visibility_edges_2.h>

#include <cmath>
#include <iostream>
#include <map>
#include <string>
#include <vector>

namespace demo {
namespace {

using visgraph::Flow;
using visgraph::Node_index;
using visgraph::Node_pair;

/// Each node's ray, up to what it hits.
struct Ray_painter : visgraph::Rotation_visitor {
  Picture& picture;
  int steps_left;
  std::map<Node_index, Node_pair> last_passed;

  template <class State>
  Flow turn(const State& state, std::size_t first, std::size_t last) {
    const Node_pair line{state.cut()[first], state.cut()[last]};
    for (std::size_t i = first; i <= last; ++i) last_passed[state.cut()[i]] = line;
    if (--steps_left > 0) return Flow::go_on;
    for (const Node_index node : state.cut()) {
      if (state.is_ray_free(node)) draw_ray(node, state.seen_barrier(node));
    }
    picture.line(line, red, 3);
    return Flow::stop;
  }

  void draw_ray(Node_index node, const std::optional<Node_pair>& hit) {
    const Space& space = picture.space();
    const auto passed = last_passed.find(node);
    K::Vector_2 along(0, -1);
    if (passed != last_passed.end())
      along = space.point(passed->second.target) - space.point(passed->second.source);
    double reach = 2 * picture.diameter() / std::sqrt(along.squared_length());
    if (hit) {
      const K::Vector_2 side = space.point(hit->target) - space.point(hit->source);
      reach = CGAL::determinant(space.point(hit->source) - space.point(node), side) /
              CGAL::determinant(along, side);
    }
    picture.line(space.point(node), space.point(node) + reach * along, blue, 1.5);
  }
};

/// Each node's edge, the chains, and the rubber band.
struct Chain_painter : visgraph::Overmars_welzl_visitor {
  Picture& picture;
  int steps_left;

  template <class State>
  Flow move_on(const State& state, const visgraph::Edge_move& move) {
    if (--steps_left > 0) return Flow::go_on;
    for (const Node_index p : state.nodes()) {
      if (!state.head(p).is_valid()) continue;
      const bool is_chained =
          state.chain_predecessor(p).is_valid() || state.chain_predecessor(state.head(p)) == p;
      picture.line({p, state.head(p)}, is_chained ? blue : grey, is_chained ? 2.5 : 1.5);
    }
    picture.line({move.tail, move.old_head}, red, 2, true);
    if (move.band_end.is_valid()) {
      picture.line({move.old_head, move.band_end}, red, 2, true);
      for (Node_index p = move.tail; p != move.band_end; p = state.head(p))
        picture.line({p, state.head(p)}, red, 3.5);
    }
    return Flow::stop;
  }
};

/// The triangulation so far, the new triangle, and the two trees of its base.
struct Funnel_painter : visgraph::Ghosh_mount_visitor {
  Picture& picture;
  int steps_left;

  template <class State>
  Flow add_side(const State& /*state*/, Node_pair side) {
    picture.line(side, grey, 0.7);
    return Flow::go_on;
  }

  template <class State>
  Flow begin_split(const State& state, Node_pair base, Node_index v) {
    if (--steps_left > 0) return Flow::go_on;
    const std::vector<visgraph::Funnel> funnels = state.funnel_sequence();
    for (const visgraph::Funnel& funnel : funnels)
      picture.line({funnel.apex, funnels[funnel.lower_parent].apex}, blue, 2.5);
    for (const visgraph::Funnel& funnel : funnels)
      picture.line({funnel.apex, funnels[funnel.upper_parent].apex}, green, 2.5, true);
    picture.line(base, red, 4);
    for (const Node_index end : {base.source, base.target}) picture.line({end, v}, red, 2, true);
    return Flow::stop;
  }
};

/// Runs until the step has been drawn. False if the algorithm is unknown or has fewer steps.
bool draw(Picture& picture, const std::string& algorithm, int step) {
  Ray_painter rays{{}, picture, step, {}};
  Chain_painter chains{{}, picture, step};
  Funnel_painter funnels{{}, picture, step};
  try {
    if (algorithm == "lee") count_visibility_edges_2(picture.space(), visgraph::Lee{rays});
    if (algorithm == "welzl") count_visibility_edges_2(picture.space(), visgraph::Welzl{rays});
    if (algorithm == "overmars-welzl")
      count_visibility_edges_2(picture.space(), visgraph::Overmars_welzl{chains});
    if (algorithm == "ghosh-mount")
      count_visibility_edges_2(picture.space(), visgraph::Ghosh_mount{funnels});
  } catch (const visgraph::Cancelled&) {
    return true;
  }
  return false;
}

}  // namespace
}  // namespace demo

int main(int argc, char** argv) {
  if (argc != 4) {
    std::cerr
        << "usage: sweep_picture lee|welzl|overmars-welzl|ghosh-mount STEP SCENE > picture.svg\n";
    return 2;
  }
  try {
    visgraph::Scene_2<demo::K> scene;
    visgraph::io::read_scene(argv[3], scene);
    const demo::Space space(scene);
    demo::Picture picture(space);
    if (!demo::draw(picture, argv[1], std::stoi(argv[2])))
      throw visgraph::Error("there is no such algorithm or step");
    picture.write(std::cout);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
