#include "gecode-cutset/bond/core.hh"

#include "gecode-cutset/graph/depth-first-forest.hh"

namespace Gecode::Cutset::detail {

Core::Core(const Graph& graph) {
  const auto ends = graph.edges();
  DepthFirstForest forest;
  forest.build(graph.vertex_count(), graph.edge_count(), [&](int edge) { return ends[edge]; });
  components = forest.tree_count();
  std::vector<int> pairs;
  forest.find_two_edge_cuts(pairs);
  DisjointSets in_series(graph.edge_count());
  for (std::size_t at = 0; at < pairs.size(); at += 2) in_series.unite(pairs[at], pairs[at + 1]);

  constexpr int kBridge = -1;
  std::vector<int> core_edge(graph.edge_count());
  DisjointSets merged(graph.vertex_count());
  for (const DepthFirstForest::Node& node : forest.nodes()) {
    if (node.parent == DepthFirstForest::kNone) merged.unite(0, node.vertex);
    if (!DepthFirstForest::hangs_on_bridge(node)) continue;
    core_edge[node.edge] = kBridge;
    bridges.push_back(node.edge);
  }
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    const int first = in_series.find(edge);
    if (first == edge && core_edge[edge] != kBridge) {
      core_edge[edge] = static_cast<int>(edges.size());
      edges.push_back(ends[edge]);
    } else {
      core_edge[edge] = core_edge[first];
      merged.unite(ends[edge].first, ends[edge].second);
      ++spare_edges;
    }
  }
  series.assign(static_cast<int>(edges.size()), [&](auto add) {
    for (int edge = 0; edge < graph.edge_count(); ++edge)
      if (core_edge[edge] != kBridge) add(core_edge[edge], edge);
  });
  std::vector<int> labels;
  vertex_count = merged.label(labels);
  for (auto& edge : edges) edge = {labels[edge.first], labels[edge.second]};
  link();
  if (vertex_count > 0) number_breadth_first();
}

void Core::link() {
  links.assign(vertex_count, [&](auto add) {
    for (int edge = 0; edge < std::ssize(edges); ++edge) {
      const auto [u, v] = edges[edge];
      if (u == v) continue;
      add(u, {v, edge});
      add(v, {u, edge});
    }
  });
}

void Core::number_breadth_first() {
  std::vector<int> numbers(vertex_count, -1);
  std::vector<int> order{0};
  numbers[0] = 0;
  for (std::size_t next = 0; next < order.size(); ++next) {
    for (const Link link : links[order[next]]) {
      if (numbers[link.vertex] >= 0) continue;
      numbers[link.vertex] = static_cast<int>(order.size());
      order.push_back(link.vertex);
    }
  }
  for (auto& edge : edges) edge = {numbers[edge.first], numbers[edge.second]};
  link();
}

}  // namespace Gecode::Cutset::detail
