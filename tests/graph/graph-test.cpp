#include <gmock/gmock.h>

#include <type_traits>

#include "tests/support/small-graphs.hh"

namespace tests {
namespace {

static_assert(!std::is_convertible_v<Graph, Digraph> && !std::is_convertible_v<Digraph, Graph>);

std::vector<int> listed(std::span<const int> ids) {
  return {ids.begin(), ids.end()};
}

TEST(Graph, ListsParallelEdgesAndBothEndsOfALoop) {
  const Graph graph(3, {{0, 1}, {1, 0}, {1, 1}});
  EXPECT_THAT(listed(graph.incident_edges(1)), testing::ElementsAre(0, 1, 2, 2));
  EXPECT_TRUE(graph.incident_edges(2).empty());
}

TEST(Graph, DigraphListsSuccessorsAndPredecessors) {
  const Digraph graph(3, {{0, 1}, {0, 2}, {2, 1}});
  EXPECT_THAT(listed(graph.successors(0)), testing::ElementsAre(1, 2));
  EXPECT_THAT(listed(graph.predecessors(1)), testing::ElementsAre(0, 2));
}

TEST(Graph, RejectsAnEndThatIsNoVertex) {
  EXPECT_THROW(Graph(2, {{0, 2}}), Int::OutOfLimits);
  EXPECT_THROW(Digraph(2, {{-1, 0}}), Int::OutOfLimits);
  EXPECT_THROW(Graph(-1, {}), Int::OutOfLimits);
}

}  // namespace
}  // namespace tests
