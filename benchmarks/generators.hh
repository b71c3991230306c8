/// \file
/// Seeded random instances.
#pragma once

#include <cmath>
#include <set>
#include <utility>
#include <vector>

#include "gecode-cutset/graph/random.hh"

namespace benchmarks {

/// Distinct arcs without loops.
inline std::vector<std::pair<int, int>> random_arcs(int vertices, int count,
                                                    Gecode::Cutset::detail::Random& random) {
  std::set<std::pair<int, int>> arcs;
  while (std::ssize(arcs) < count) {
    const std::pair arc{random.below(vertices), random.below(vertices)};
    if (arc.first != arc.second) arcs.insert(arc);
  }
  return {arcs.begin(), arcs.end()};
}

/// Connected, planar and sparse: a random spanning tree of a grid, and some of its other edges.
inline std::vector<std::pair<int, int>> random_roads(int vertices,
                                                     Gecode::Cutset::detail::Random& random) {
  const int width = static_cast<int>(std::sqrt(vertices));
  std::vector<std::pair<int, int>> roads;
  for (int at = 1; at < vertices; ++at) {
    const int choice = random.below(10);
    const bool left = at % width > 0 && (choice < 7 || at < width);
    if (left) roads.emplace_back(at - 1, at);
    if (at >= width && (choice >= 3 || !left)) roads.emplace_back(at - width, at);
  }
  return roads;
}

}  // namespace benchmarks
