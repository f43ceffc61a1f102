#pragma once

#include <visgraph/containers/Raw_vector.h>
#include <visgraph/containers/bits.h>
#include <visgraph/free_space/Subdivision.h>
#include <visgraph/free_space/walk_along_line.h>
#include <visgraph/graph/Edge_selector.h>
#include <visgraph/graph/expansion/Avx512_stepper.h>
#include <visgraph/graph/expansion/Portable_stepper.h>
#include <visgraph/graph/expansion/Step_table.h>
#include <visgraph/graph/expansion/Wedge.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace visgraph::internal {

enum class Instruction_set : std::uint8_t { portable, avx512 };

inline Instruction_set best_instruction_set() {
  return Avx512_stepper::is_available() ? Instruction_set::avx512 : Instruction_set::portable;
}

/// Finds the edges ahead of a few nearby vertices by triangular expansion.
///
/// All their wedges advance together, one triangle a round. The steps of a round do not depend on
/// each other and take no branch on the geometry, so the processor overlaps many of them.
template <class Traits>
class Wedge_front {
 public:
  Wedge_front(const Subdivision<Traits>& subdivision, const Raw_vector<Step>& steps,
              const Edge_selector<Traits>& selector, Instruction_set instructions)
      : m_subdivision(subdivision),
        m_geometry(subdivision.geometry()),
        m_selector(selector),
        m_instructions(instructions),
        m_input(step_input(steps)) {}

  void expand(const Node* first_source, const Node* last_source) {
    m_sights.clear();
    std::for_each(first_source, last_source, [&](Node source) { open_wedges(source); });
    while (!m_wedges.empty()) {
      if (m_selector.limit()) drop_distant_wedges(*m_selector.limit());
      m_effort.steps += m_wedges.size();
      if (m_instructions == Instruction_set::avx512) {
        advance<Avx512_stepper>();
      } else {
        advance<Portable_stepper>();
      }
    }
    m_effort.sights += m_sights.size();
    select_edges();
  }

  /// The result of the last `expand()`.
  const Raw_vector<Sight>& sights() const { return m_sights; }

  /// The work of all calls so far.
  struct Effort {
    std::size_t steps = 0;
    std::size_t sights = 0;  ///< of the minimal graph, wanted or not
  };
  Effort effort() const { return m_effort; }

 private:
  // Sight is symmetric, so only the half-plane ahead is searched: the wedges at its border have a
  // point at infinity as a limit.
  void open_wedges(Node source) {
    const Triangulation& mesh = m_subdivision.mesh();
    const Node north = m_geometry.infinite(Compass::north);
    const Node south = m_geometry.infinite(Compass::south);
    bool is_right_ahead = m_geometry.is_ahead(source, mesh.target(mesh.outgoing(source)));
    mesh.for_each_outgoing(source, [&](Halfedge h) {
      const Node right = mesh.target(h);
      const Node left = mesh.apex(h);
      const bool is_left_ahead = m_geometry.is_ahead(source, left);
      if (is_right_ahead && !m_geometry.is_infinite(right) && m_subdivision.has_free_side(h)) {
        found_at_border(source, right);
      }
      const Halfedge entry = m_input.steps[h].exits[0];
      if (entry.is_valid() &&
          (is_left_ahead || m_geometry.compare_x(source, right) == CGAL::SMALLER)) {
        m_wedges.push_back(
            {entry, source, is_right_ahead ? right : south, is_left_ahead ? left : north});
      }
      is_right_ahead = is_left_ahead;
    });
  }

  // The edge may have no wedge on one side: outside the hull, or behind the vertical.
  void found_at_border(Node source, Node seen) {
    m_sights.push_back({source, seen});
    note_grazed(source, seen);
  }

  // A vertex seen behind `limit` is met by a wedge that runs along their ray, as a collinear apex.
  void note_grazed(Node source, Node limit) {
    if (m_selector.prolongs()) m_grazed.emplace_back(source, limit);
  }

  bool takes_right_exit(const Wedge& wedge, Node apex) {
    if (m_geometry.is_infinite(wedge.right))
      return m_geometry.compare_x(apex, wedge.source) == CGAL::LARGER;
    const CGAL::Orientation turn = m_geometry.orientation(wedge.source, wedge.right, apex);
    if (turn == CGAL::COLLINEAR) note_grazed(wedge.source, wedge.right);
    return turn == CGAL::LEFT_TURN;
  }

  bool takes_left_exit(Wedge& wedge, Node apex) {
    if (m_geometry.is_infinite(wedge.left)) {
      const CGAL::Comparison_result side = m_geometry.compare_x(apex, wedge.source);
      if (side == CGAL::EQUAL) {  // straight up is ahead, and the first node there hides the rest
        found_at_border(wedge.source, apex);
        wedge.left = apex;
      }
      return side == CGAL::LARGER;
    }
    const CGAL::Orientation turn = m_geometry.orientation(wedge.source, apex, wedge.left);
    if (turn == CGAL::COLLINEAR) note_grazed(wedge.source, wedge.left);
    return turn == CGAL::LEFT_TURN;
  }

  // On a grid the determinants are exact, so zero needs a second look only to note what it grazes.
  Step_input step_input(const Raw_vector<Step>& steps) const {
    const Scene_filter& filter = m_geometry.filter();
    if (!filter.is_on_grid() || m_geometry.number_of_crossings() > 0) {
      return {steps.begin(), m_geometry.xy().data(), {filter.cross_bound(), -filter.cross_bound()}};
    }
    const double possible = m_selector.prolongs() ? 0 : std::numeric_limits<double>::min();
    return {steps.begin(), m_geometry.xy().data(), {0, possible}};
  }

  void decide_doubtful_exits(Wedge_group& group) {
    for_each_bit(group.possible & ~group.taken, [&](std::size_t bit) {
      Wedge& wedge = group.wedges[bit / 2];
      const Node apex = group.steps[bit / 2].apex;
      const bool is_taken =
          bit % 2 == 0 ? takes_right_exit(wedge, apex) : takes_left_exit(wedge, apex);
      group.taken |= std::uint64_t{is_taken} << bit;
    });
  }

  template <class Stepper>
  void advance() {
    constexpr std::size_t padding = Wedge_group::padding;
    const std::size_t count = m_wedges.size();
    Wedge* const spare = m_wedges.make_room(padding);
    std::fill_n(spare, padding, m_wedges[0]);
    m_next_wedges.clear();
    m_next_wedges.make_room(2 * count + padding);
    // Several groups are classified before any goes on, so that none waits for its own outcome.
    for (std::size_t first = 0; first < count;) {
      auto last_group = m_groups.begin();
      for (; first < count && last_group != m_groups.end(); first += last_group++->size) {
        last_group->wedges = &m_wedges[first];
        last_group->size = std::min(Wedge_group::max_size, count - first);
        Stepper::classify(m_input, *last_group);
      }
      for (auto group = m_groups.begin(); group != last_group; ++group) {
        decide_doubtful_exits(*group);
        const Step_output end = Stepper::branch(
            *group, {m_next_wedges.end(), m_sights.make_room(group->size + padding)});
        m_next_wedges.set_end(end.wedge);
        m_sights.set_end(end.sight);
      }
    }
    std::swap(m_wedges, m_next_wedges);
  }

  void drop_distant_wedges(const Length_limit<Traits>& limit) {
    const Triangulation& mesh = m_subdivision.mesh();
    m_wedges.set_end(std::remove_if(m_wedges.begin(), m_wedges.end(), [&](const Wedge& wedge) {
      const Xy* const xy = m_input.xy;
      return limit.excludes(xy[mesh.source(wedge.entry)] - xy[wedge.source],
                            xy[mesh.target(wedge.entry)] - xy[wedge.source]);
    }));
  }

  void select_edges() {
    if (!m_selector.keeps_everything() || m_geometry.number_of_crossings() > 0) {
      m_sights.set_end(std::remove_if(m_sights.begin(), m_sights.end(), [&](Sight sight) {
        return !m_geometry.is_vertex(sight.to) || !m_selector.keeps(sight.from, sight.to);
      }));
    }
    prolong_grazed_edges();
  }

  void prolong_grazed_edges() {
    const auto next_vertex = [&](Node previous, Node vertex) {
      const Triangulation& mesh = m_subdivision.mesh();
      const Node node =
          walk_along_line(m_geometry, mesh, previous, vertex, vertex, [&](Halfedge h) {
            return !m_geometry.is_infinite(mesh.source(h)) &&
                   !m_geometry.is_infinite(mesh.target(h)) && m_subdivision.is_window(h);
          }).node;
      return m_geometry.is_vertex(node) ? node : Node();
    };
    std::sort(m_grazed.begin(), m_grazed.end());
    m_grazed.erase(std::unique(m_grazed.begin(), m_grazed.end()), m_grazed.end());
    for (const std::pair<Node, Node>& grazed : m_grazed) {
      const Node source = grazed.first;
      if (!m_geometry.is_vertex(grazed.second) || !m_geometry.is_ahead(source, grazed.second))
        continue;
      m_selector.prolong(source, grazed.second, next_vertex, [&](Node far) {
        m_sights.push_back({source, far});
      });
    }
    m_grazed.clear();
  }

  const Subdivision<Traits>& m_subdivision;
  const Node_geometry<Traits>& m_geometry;
  const Edge_selector<Traits>& m_selector;
  Instruction_set m_instructions;
  Effort m_effort;
  Step_input m_input;
  std::array<Wedge_group, 8> m_groups;
  Raw_vector<Wedge> m_wedges;
  Raw_vector<Wedge> m_next_wedges;
  Raw_vector<Sight> m_sights;
  std::vector<std::pair<Node, Node>> m_grazed;  // minimal edges that may have a vertex behind them
};

}  // namespace visgraph::internal
