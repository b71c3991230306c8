#pragma once

#include <span>
#include <vector>

namespace Gecode::Cutset::detail {

struct WeightedEdge {
  int u;
  int v;
  double weight;
};

/// One side of each minimum cut below `limit` that Gusfield's method meets as it builds a flow
/// tree. The graph is connected.
std::vector<std::vector<int>> light_cuts(int vertex_count, std::span<const WeightedEdge> edges,
                                         double limit);

}  // namespace Gecode::Cutset::detail
