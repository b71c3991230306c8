#include "gecode-cutset/circuit/cut-rules.hh"

#include <utility>

#include "gecode-cutset/graph/depth-first-forest.hh"

namespace Gecode::Cutset::detail {
namespace {

DepthFirstForest& scratch_forest() {
  thread_local DepthFirstForest forest;
  return forest;
}

}  // namespace

// A solution crosses every cut an even number of times, so a bridge of the open edges is chosen
// exactly when the chosen degrees below it sum to an odd number. Unlike Algorithm 1 of Isoart and
// Régin, this does not assume that a degree constraint has reached its fixpoint.
bool filter_parity(const ResidualGraph& graph, Deductions& deductions) {
  DepthFirstForest& forest = scratch_forest();
  forest.build(static_cast<int>(graph.vertices.size()), static_cast<int>(graph.edges.size()),
               [&](int edge) { return std::pair(graph.edges[edge].u, graph.edges[edge].v); });
  const auto nodes = forest.nodes();
  std::vector<int> degree_below(nodes.size(), 0);
  for (int at = static_cast<int>(nodes.size()) - 1; at >= 0; --at) {
    const DepthFirstForest::Node& node = nodes[at];
    const int odd = (degree_below[at] + graph.vertices[node.vertex].chosen_degree) % 2;
    if (node.parent == DepthFirstForest::kNone) {
      if (odd) return false;
      continue;
    }
    degree_below[node.parent] += odd;
    if (DepthFirstForest::hangs_on_bridge(node))
      (odd ? deductions.chosen : deductions.removed).push_back(node.edge);
  }
  return true;
}

void filter_subtours(const ResidualGraph& graph, Deductions& deductions) {
  if (graph.group_count == 1) return;
  for (int position = 0; position < std::ssize(graph.edges); ++position) {
    const ResidualGraph::Edge& edge = graph.edges[position];
    if (graph.vertices[edge.u].group == graph.vertices[edge.v].group)
      deductions.removed.push_back(position);
  }
}

// The cuts without a chosen edge are those of the graph with each group contracted. A Hamiltonian
// cycle stays one when its own edges are contracted, so no group may be a cut vertex either.
bool filter_open_cuts(const ResidualGraph& graph, CutRules rules, Deductions& deductions) {
  DepthFirstForest& forest = scratch_forest();
  forest.build(graph.group_count, static_cast<int>(graph.edges.size()), [&](int position) {
    const ResidualGraph::Edge& edge = graph.edges[position];
    return std::pair(graph.vertices[edge.u].group, graph.vertices[edge.v].group);
  });
  if (forest.tree_count() > 1) return false;
  if (rules.single_cycle && forest.has_cut_vertex()) return false;
  if (!rules.kcutset) return true;
  if (forest.has_bridge()) return false;
  forest.find_two_edge_cuts(deductions.chosen);
  return true;
}

}  // namespace Gecode::Cutset::detail
