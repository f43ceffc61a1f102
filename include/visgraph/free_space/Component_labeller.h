#pragma once

#include <visgraph/Scene_2.h>
#include <visgraph/containers/Raw_vector.h>
#include <visgraph/exceptions.h>
#include <visgraph/free_space/Barriers.h>
#include <visgraph/free_space/Triangulation.h>
#include <visgraph/indices.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace visgraph::internal {

/// A connected component of free space.
using Component_index = Index<struct Component_tag>;

/// The polygon that a ring belongs to.
struct Ring_owner {
  Item_index item;
  Item_kind kind;
};

struct Components {
  std::vector<Component_index> of_halfedge;  ///< invalid where its triangle is blocked
  std::size_t count = 0;
  std::vector<Item_index> self_crossing_items;  ///< sorted
};

/// Finds the free triangles. It goes depth first through the regions that barriers enclose,
/// starting at infinity, and keeps track of the polygons around the present region.
class Component_labeller {
 public:
  /// \throws Overlapping_free_polygons
  static Components label(const Triangulation& mesh, const Barriers& barriers,
                          const std::vector<Ring_owner>& rings) {
    if (mesh.number_of_halfedges() == 0) return {{}, 1, {}};
    Component_labeller labeller(mesh, barriers, rings);
    labeller.visit_regions();
    labeller.list_self_crossing_items();
    return std::move(labeller.m_result);
  }

 private:
  // Crossing into the triangle of `entry`, or coming back out of it.
  struct Move {
    Halfedge entry;
    bool is_return;
  };

  // A ring that does not cross itself winds around points in one sense, and only once.
  struct Winding {
    int now = 0;
    int least = 0;
    int most = 0;
  };

  Component_labeller(const Triangulation& mesh, const Barriers& barriers,
                     const std::vector<Ring_owner>& rings)
      : m_mesh(mesh),
        m_barriers(barriers),
        m_rings(rings),
        m_windings(rings.size()),
        m_is_inside(rings.empty() ? 0 : rings.back().item + std::size_t{1}),
        m_is_seen(mesh.number_of_halfedges()),
        m_is_bounded(std::any_of(rings.begin(), rings.end(), [](const Ring_owner& ring) {
          return ring.kind == Item_kind::free_polygon;
        })) {
    m_result.of_halfedge.resize(mesh.number_of_halfedges());
  }

  void visit_regions() {
    for (std::size_t h = 1; Triangulation::is_horizon(Halfedge(h)); h += 2) m_is_seen[h] = 1;
    flood(Halfedge(0));
    while (!m_moves.empty()) {
      const Move move = m_moves.pop_back();
      if (move.is_return) {
        cross_into(Triangulation::twin(move.entry));
      } else if (m_is_seen[move.entry] == 0) {
        cross_into(move.entry);
        m_moves.push_back({move.entry, true});
        flood(move.entry);
      }
    }
  }

  void cross_into(Halfedge entry) {
    m_barriers.for_each_on(entry, [&](const Barrier& barrier, bool is_forward) {
      if (!barrier.ring.is_valid()) return;
      m_windings[barrier.ring].now += is_forward ? 1 : -1;
      const Ring_owner& owner = m_rings[barrier.ring];
      m_is_inside[owner.item].flip();
      int& depth = owner.kind == Item_kind::obstacle ? m_obstacle_depth : m_free_depth;
      depth += m_is_inside[owner.item] ? 1 : -1;
    });
    m_barriers.for_each_on(entry, [&](const Barrier& barrier, bool /*is_forward*/) {
      if (!barrier.ring.is_valid()) return;
      Winding& winding = m_windings[barrier.ring];
      winding.least = std::min(winding.least, winding.now);
      winding.most = std::max(winding.most, winding.now);
    });
    if (m_free_depth > 1) refuse_overlap();
  }

  void flood(Halfedge start) {
    const bool is_free = m_obstacle_depth == 0 && (!m_is_bounded || m_free_depth == 1);
    const Component_index component =
        is_free ? Component_index(m_result.count++) : Component_index();
    // Depth first, and on into a neighbour without the stack, which keeps to nearby memory.
    std::uint8_t* const is_seen = m_is_seen.data();
    Component_index* const labels = m_result.of_halfedge.data();
    for (Halfedge ab = start;;) {
      Halfedge onward;
      if (is_seen[ab] == 0) {
        const Halfedge bc = m_mesh.next(ab);
        const Halfedge ca = m_mesh.next(bc);
        labels[ab] = labels[bc] = labels[ca] = component;
        is_seen[ab] = is_seen[bc] = is_seen[ca] = 1;
        for (const Halfedge h : {bc, ca}) {
          const Halfedge across = Triangulation::twin(h);
          if (!m_barriers.blocks(h)) {
            if (onward.is_valid()) m_entries.push_back(onward);
            onward = across;
          } else if (is_seen[across] == 0) {
            m_moves.push_back({across, false});
          }
        }
      }
      if (!onward.is_valid() && m_entries.empty()) return;
      ab = onward.is_valid() ? onward : m_entries.pop_back();
    }
  }

  [[noreturn]] void refuse_overlap() const {
    std::vector<Item_index> items;
    for (const Ring_owner& ring : m_rings) {
      if (ring.kind == Item_kind::free_polygon && m_is_inside[ring.item])
        items.push_back(ring.item);
    }
    throw Overlapping_free_polygons(items.front(), items.back());
  }

  void list_self_crossing_items() {
    std::vector<Item_index>& items = m_result.self_crossing_items;
    for (std::size_t ring = 0; ring < m_rings.size(); ++ring) {
      if (m_windings[ring].most - m_windings[ring].least > 1) items.push_back(m_rings[ring].item);
    }
    items.erase(std::unique(items.begin(), items.end()), items.end());
  }

  const Triangulation& m_mesh;
  const Barriers& m_barriers;
  const std::vector<Ring_owner>& m_rings;
  std::vector<Winding> m_windings;      // by ring
  std::vector<bool> m_is_inside;        // by item
  std::vector<std::uint8_t> m_is_seen;  // by halfedge
  bool m_is_bounded;
  int m_obstacle_depth = 0;
  int m_free_depth = 0;
  Raw_vector<Move> m_moves;
  Raw_vector<Halfedge> m_entries;
  Components m_result;
};

}  // namespace visgraph::internal
