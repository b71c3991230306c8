#include "gecode-cutset/graph/spanning-tree.hh"

#include <algorithm>
#include <limits>

namespace Gecode::Cutset::detail {
namespace {
constexpr std::int64_t kNoKey = std::numeric_limits<std::int64_t>::max();
}

// The loops over edges are free of branches, which would be mispredicted half of the time.
bool SpanningTree::solve(int vertex_count, std::span<KeyedEdge> edges) {
  keys_.clear();
  while (vertex_count > 1) {
    cheapest_.assign(vertex_count, kNoKey);
    for (const KeyedEdge& edge : edges) {
      cheapest_[edge.u] = std::min(cheapest_[edge.u], edge.key);
      cheapest_[edge.v] = std::min(cheapest_[edge.v], edge.key);
    }
    nearest_.resize(vertex_count + 1);
    for (const KeyedEdge& edge : edges) {
      nearest_[(edge.u + 1) * static_cast<int>(cheapest_[edge.u] == edge.key)] = edge.v;
      nearest_[(edge.v + 1) * static_cast<int>(cheapest_[edge.v] == edge.key)] = edge.u;
    }
    merged_.reset(vertex_count);
    for (int vertex = 0; vertex < vertex_count; ++vertex) {
      if (cheapest_[vertex] == kNoKey) return false;
      if (merged_.unite(vertex, nearest_[vertex + 1])) keys_.push_back(cheapest_[vertex]);
    }
    vertex_count = merged_.label(labels_);
    std::size_t kept = 0;
    for (const KeyedEdge edge : edges) {
      edges[kept] = {edge.key, labels_[edge.u], labels_[edge.v]};
      kept += static_cast<std::size_t>(edges[kept].u != edges[kept].v);
    }
    edges = edges.first(kept);
  }
  return true;
}

void PathMaximum::build(int vertex_count, std::span<const KeyedEdge> tree) {
  links_.assign(vertex_count, {kNoKey, 0, 1});
  const auto root = [&](int vertex) {
    while (links_[vertex].key != kNoKey) vertex = links_[vertex].parent;
    return vertex;
  };
  for (const KeyedEdge& edge : tree) {
    int small = root(edge.u);
    int large = root(edge.v);
    if (links_[small].size > links_[large].size) std::swap(small, large);
    links_[small].key = edge.key;
    links_[small].parent = large;
    links_[large].size += links_[small].size;
  }
}

}  // namespace Gecode::Cutset::detail
