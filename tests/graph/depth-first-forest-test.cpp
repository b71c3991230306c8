#include "gecode-cutset/graph/depth-first-forest.hh"

#include <gtest/gtest.h>

#include <set>

#include "tests/support/small-graphs.hh"

namespace tests {
namespace {

bool splits_without(const Graph& graph, std::initializer_list<int> edges) {
  Assignment kept(graph.edge_count(), 1);
  for (int edge : edges) kept[edge] = 0;
  return component_count(graph.vertex_count(), chosen_pairs(graph.edges(), kept)) > 1;
}

bool some_vertex_splits(const Graph& graph) {
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    Pairs rest(graph.edges().begin(), graph.edges().end());
    std::erase_if(rest, [&](auto edge) { return edge.first == vertex || edge.second == vertex; });
    if (component_count(graph.vertex_count(), rest) > 2) return true;
  }
  return false;
}

TEST(DepthFirstForest, FindsExactlyTheSmallCuts) {
  Cutset::detail::DepthFirstForest forest;
  int with_two_edge_cuts = 0;
  for (int seed = 0; seed < 2000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Graph graph = random_tour_graph(random, 11, 19);
    const int m = graph.edge_count();
    forest.build(graph.vertex_count(), m, [&](int edge) { return graph.edges()[edge]; });
    ASSERT_EQ(forest.tree_count() > 1, splits_without(graph, {}));
    if (forest.tree_count() > 1) continue;
    ASSERT_EQ(forest.has_cut_vertex(), some_vertex_splits(graph));

    bool bridged = false;
    for (int edge = 0; edge < m; ++edge) bridged |= splits_without(graph, {edge});
    ASSERT_EQ(forest.has_bridge(), bridged);
    if (bridged) continue;

    std::set<int> expected;
    for (int pair = 0; pair < m * m; ++pair)
      if (splits_without(graph, {pair / m, pair % m})) expected.insert(pair / m);
    std::vector<int> found;
    forest.find_two_edge_cuts(found);
    ASSERT_EQ(std::set(found.begin(), found.end()), expected);
    with_two_edge_cuts += expected.empty() ? 0 : 1;
  }
  EXPECT_GT(with_two_edge_cuts, 300);
}

}  // namespace
}  // namespace tests
