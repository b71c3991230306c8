#include "gecode-cutset/graph/simple-graph.hh"

#include <algorithm>

namespace Gecode::Cutset::detail {

SimpleGraph::SimpleGraph(const Graph& graph, std::span<const int> weights)
    : vertex_count(graph.vertex_count()) {
  std::vector<int> edge_to(vertex_count, -1);
  for (int u = 0; u < vertex_count; ++u) {
    const auto first = std::ssize(edges);
    for (int edge : graph.incident_edges(u)) {
      const int v = graph.edges()[edge].first + graph.edges()[edge].second - u;
      if (v <= u) continue;
      if (edge_to[v] < first) {
        edge_to[v] = static_cast<int>(edges.size());
        edges.push_back({u, v, 0});
      }
      edges[edge_to[v]].weight += weights[edge];
      total_weight += weights[edge];
    }
  }
  if (!std::ranges::is_sorted(edges, {}, &Edge::weight))
    std::ranges::stable_sort(edges, {}, &Edge::weight);
  links.assign(vertex_count, [&](auto add) {
    for (int edge = 0; edge < std::ssize(edges); ++edge) {
      const auto [u, v, weight] = edges[edge];
      add(u, {v, edge, weight});
      add(v, {u, edge, weight});
    }
  });
}

}  // namespace Gecode::Cutset::detail
