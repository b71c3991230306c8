#include <gtest/gtest.h>

#include <gecode/search.hh>
#include <memory>

#include "tests/support/small-graphs.hh"

namespace tests {
namespace {

TEST(TourBrancher, MaxCostRemovesTheHeaviestEdge) {
  Scratch space("???");
  branch_on_tour(space, complete_graph(3), {4, 9, 6}, space.x, {.order = EdgeOrder::max_cost});
  EXPECT_EQ(space.descend(), "var[1] = 0");
}

TEST(TourBrancher, MinDeltaDegreeChoosesTheEdgeWithTheFewestAlternatives) {
  Scratch space("????");
  branch_on_tour(space, Graph(5, {{0, 1}, {1, 2}, {3, 4}, {2, 0}}), space.x,
                 {.order = EdgeOrder::min_delta_degree});
  EXPECT_EQ(space.descend(), "var[2] = 1");
}

TEST(TourBrancher, LastConflictStaysAtItsVertex) {
  for (const bool stay : {true, false}) {
    Scratch space("???");
    branch_on_tour(space, Graph(5, {{0, 1}, {0, 2}, {3, 4}}), {9, 1, 5}, space.x,
                   {.order = EdgeOrder::max_cost, .last_conflict = stay});
    EXPECT_EQ(space.descend(), "var[0] = 0");
    EXPECT_EQ(space.descend(), stay ? "var[1] = 0" : "var[2] = 0");
  }
}

TEST(TourBrancher, AChoiceSurvivesItsArchive) {
  Scratch space("???");
  branch_on_tour(space, complete_graph(3), {4, 9, 6}, space.x, {.order = EdgeOrder::max_cost});
  ASSERT_EQ(space.status(), SS_BRANCH);
  Archive archive;
  std::unique_ptr<const Choice>(space.choice())->archive(archive);
  space.commit(*std::unique_ptr<const Choice>(space.choice(archive)), 1);
  EXPECT_EQ(space.propagated(), "?1?");
}

// With a constant cutoff, only no-goods let the search finish.
TEST(TourBrancher, NoGoodsCarryAProofAcrossRestarts) {
  const Graph graph = petersen_graph(11);
  Scratch space(std::string(graph.edge_count(), '?'));
  hamiltonian(space, graph, space.x);
  branch_on_tour(space, graph, space.x, {.order = EdgeOrder::max_failures, .save_values = true});
  Search::FailStop stop(100'000);
  Search::Options options;
  options.cutoff = Search::Cutoff::constant(3);
  options.nogoods_limit = 128;
  options.stop = &stop;
  RBS<Scratch, DFS> engine(&space, options);
  EXPECT_EQ(engine.next(), nullptr);
  EXPECT_FALSE(engine.stopped());
  EXPECT_GT(engine.statistics().nogood, 0U);
}

}  // namespace
}  // namespace tests
