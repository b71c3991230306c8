#pragma once

#include <cstdint>
#include <vector>

#include "gecode-cutset/graph/simple-graph.hh"

namespace Gecode::Cutset::detail {

struct Clique {
  std::vector<int> vertices;
  std::vector<int> edges;
  /// That of its lightest edge.
  std::int64_t weight;
};

/// Cliques of `least_size` vertices or more, of edges with positive weight, no two of which share
/// an edge. They are found greedily, large ones first, within a fixed amount of work.
std::vector<Clique> pack_cliques(const SimpleGraph& graph, int least_size);

}  // namespace Gecode::Cutset::detail
