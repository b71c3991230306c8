#include <gtest/gtest.h>

#include <gecode/search.hh>
#include <memory>
#include <set>
#include <sstream>

#include "tests/support/small-tours.hh"

namespace tests {
namespace {

/// The length of the cycle through `start`, or 0 if the successors do not return there.
int cycle_length(const Assignment& next, int start) {
  int at = next[start];
  for (int length = 1; length <= std::ssize(next); ++length, at = next[at])
    if (at == start) return length;
  return 0;
}

IntArgs random_matrix(Random& random, int size) {
  const Cities cities = random_cities(random, size, random.below(2) == 0);
  IntArgs costs;
  for (int cell = 0; cell < size * size; ++cell) costs << cities.distance(cell / size, cell % size);
  return costs;
}

TEST(Circuit, MatchesBruteForceWithEitherBound) {
  expect_matches_brute_force(120, [](Random& random) {
    const int size = 1 + random.below(6);
    const IntArgs costs = random_matrix(random, size);
    const int bounds = 1 + random.below(3);
    const bool own_brancher = random.below(2) == 0;
    return Subject{.size = size,
                   .values = size,
                   .has_cost = true,
                   .brute_force =
                       [=](const Assignment& next) {
                         std::int64_t cost = 0;
                         for (int from = 0; from < size; ++from)
                           cost += costs[from * size + next[from]];
                         return verdict(cycle_length(next, 0) == size, cost);
                       },
                   .post_integers =
                       [=](Space& home, const IntVarArgs& next, IntVar cost) {
                         if ((bounds & 1) != 0) Cutset::circuit(home, costs, next, cost);
                         if ((bounds & 2) != 0) lp_circuit(home, costs, next, cost);
                         if (own_brancher) branch_on_tour(home, next);
                       },
                   .may_repeat = false};
  });
}

TEST(Subcircuit, MatchesBruteForce) {
  expect_matches_brute_force(150, [](Random& random) {
    const int size = random.below(7);
    return Subject{
        .size = size,
        .values = std::max(size, 1),
        .brute_force =
            [=](const Assignment& next) {
              std::vector<int> moving;
              for (int from = 0; from < size; ++from)
                if (next[from] != from) moving.push_back(from);
              return verdict(moving.empty() || cycle_length(next, moving[0]) == std::ssize(moving));
            },
        .post_integers = [](Space& home, const IntVarArgs& next,
                            IntVar /*cost*/) { subcircuit(home, next); }};
  });
}

/// Successors, start, end, step costs and cost, with random holes in their domains.
struct Route : Space {
  Route(int size, int offset, Random random) : all(*this, 2 * size + 3, -1000, 1000) {
    for (int at = 0; at < size + 2; ++at) dom(*this, all[at], offset - 1, offset + size + 1);
    for (int holes = random.below(size * size); holes > 0; --holes) {
      const int variable = random.below(size + 2);
      rel(*this, all[variable], IRT_NQ, offset + random.below(size + 1));
    }
  }
  Route(Route& other) : Space(other) { all.update(*this, other.all); }
  Space* copy() override { return new Route(*this); }

  IntVarArray all;
};

/// Calls overload `form` of `circuit`, or from 6 on of `path`.
template <class Circuit, class Path>
void post_form(Route& home, int form, const IntArgs& costs, int offset, const Circuit& circuit,
               const Path& path) {
  const int size = (home.all.size() - 3) / 2;
  const IntVarArgs next = home.all.slice(0, 1, size);
  const IntVarArgs steps = home.all.slice(size + 2, 1, size);
  const IntVar start = home.all[size];
  const IntVar end = home.all[size + 1];
  const IntVar cost = home.all[2 * size + 2];
  const auto post = [&](const auto& function, auto... ends) {
    if (form % 6 == 0) function(home, next, ends...);
    if (form % 6 == 1) function(home, offset, next, ends...);
    if (form % 6 == 2) function(home, costs, next, ends..., cost);
    if (form % 6 == 3) function(home, costs, offset, next, ends..., cost);
    if (form % 6 == 4) function(home, costs, next, ends..., steps, cost);
    if (form % 6 == 5) function(home, costs, offset, next, ends..., steps, cost);
  };
  if (form < 6) post(circuit);
  if (form >= 6) post(path, start, end);
}

enum class Library { gecode, cutset, lp };

void post_form(Route& home, Library library, int form, const IntArgs& costs, int offset) {
  if (library == Library::gecode)
    return post_form(
        home, form, costs, offset, [](auto&&... all) { Gecode::circuit(all...); },
        [](auto&&... all) { Gecode::path(all...); });
  post_form(
      home, form, costs, offset, [](auto&&... all) { Cutset::circuit(all...); },
      [](auto&&... all) { Cutset::path(all...); });
  const int size = (home.all.size() - 3) / 2;
  if (library == Library::lp && form >= 8)
    lp_path(home, costs, offset, home.all.slice(0, 1, size), home.all[size], home.all[size + 1],
            home.all[2 * size + 2]);
}

std::multiset<std::string> solutions_of(Library library, int seed) {
  Random random(seed);
  const int form = seed % 12;
  const int size = 1 + random.below(5);
  const int offset = form % 2 == 1 ? random.below(4) : 0;
  IntArgs costs = random_matrix(random, size);
  for (int& cost : costs) cost %= 100;
  Route route(size, offset, random);
  post_form(route, library, form, costs, offset);
  branch(route, route.all.slice(0, 1, form < 6 ? size : size + 2), INT_VAR_NONE(), INT_VAL_MIN());
  std::multiset<std::string> solutions;
  DFS<Route> engine(&route);
  while (const std::unique_ptr<Route> found{engine.next()}) {
    std::ostringstream text;
    text << found->all;
    solutions.insert(text.str());
  }
  return solutions;
}

TEST(Circuit, EveryOverloadHasTheSolutionsOfGecodes) {
  int solvable = 0;
  for (int seed = 0; seed < 1200; ++seed) {
    const auto expected = solutions_of(Library::gecode, seed);
    ASSERT_EQ(solutions_of(seed % 5 == 0 ? Library::lp : Library::cutset, seed), expected) << seed;
    solvable += expected.empty() ? 0 : 1;
  }
  EXPECT_GT(solvable, 600);
}

TEST(Circuit, ThrowsWhereGecodesDoes) {
  Scratch space;
  const IntVarArgs next(space, 3, 0, 2);
  const IntArgs costs = IntArgs::create(9, 1);
  EXPECT_THROW(Cutset::circuit(space, IntVarArgs()), Int::TooFewArguments);
  EXPECT_THROW(Cutset::circuit(space, next + next[0]), Int::ArgumentSame);
  EXPECT_THROW(Cutset::circuit(space, -1, next), Int::OutOfLimits);
  EXPECT_THROW(Cutset::circuit(space, {1, 2}, next, space.cost), Int::ArgumentSizeMismatch);
  EXPECT_THROW(Cutset::path(space, costs, next, next[0], next[1], IntVarArgs(), space.cost),
               Int::ArgumentSizeMismatch);
  EXPECT_THROW(lp_circuit(space, {1, 2}, next, space.cost), Int::ArgumentSizeMismatch);
}

// Two triangles that are free inside. Each step alone may cost 0, and a tour must cross twice.
TEST(Circuit, BoundsAsymmetricCostsBeyondGecodes) {
  IntArgs costs;
  for (int from = 0; from < 6; ++from)
    for (int to = 0; to < 6; ++to) costs << (from / 3 == to / 3 ? 0 : 10 + 10 * (from / 3));
  for (const bool lp : {false, true}) {
    Scratch space;
    const IntVarArgs next(space, 6, 0, 5);
    lp ? lp_circuit(space, costs, next, space.cost)
       : Cutset::circuit(space, costs, next, space.cost);
    ASSERT_NE(space.status(), SS_FAILED);
    EXPECT_EQ(space.cost.min(), 30);
  }
}

TEST(Subcircuit, SkipsWhatTheCycleCannotReachAndNeverClosesEarly) {
  Scratch space;
  const IntVarArgs next{IntVar(space, 1, 1),           IntVar(space, IntSet({0, 2, 3})),
                        IntVar(space, IntSet({0, 3})), IntVar(space, 0, 3),
                        IntVar(space, 4, 5),           IntVar(space, 4, 5)};
  subcircuit(space, next);
  ASSERT_NE(space.status(), SS_FAILED);
  EXPECT_FALSE(next[1].in(0));
  EXPECT_TRUE(next[4].assigned() && next[4].val() == 4);
}

}  // namespace
}  // namespace tests
