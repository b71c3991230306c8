/// \file
/// Random small cutset problems, and plain definitions to judge them by.
#pragma once

#include <algorithm>
#include <limits>

#include "tests/support/small-graphs.hh"

namespace tests {

/// Some have few 2-cycles and some have many.
inline Digraph random_digraph(Random& random, int most_vertices, int most_arcs) {
  const int vertices = std::max(random.below(most_vertices + 1), random.below(most_vertices + 1));
  const int count = random.below(most_arcs + 1);
  const int mutual_thirds = random.below(4);
  const bool loops = random.below(4) == 0;
  Pairs arcs;
  for (auto [tail, head] : random_pairs(random, vertices, count)) {
    if (tail != head || loops) arcs.emplace_back(tail, head);
    if (tail != head && random.below(3) < mutual_thirds) arcs.emplace_back(head, tail);
  }
  arcs.resize(std::min<std::size_t>(arcs.size(), count));
  return {vertices, arcs};
}

inline bool has_no_cycle(int vertices, Pairs arcs) {
  for (int round = 0; round < vertices && !arcs.empty(); ++round) {
    std::vector<bool> entered(vertices, false);
    for (auto [tail, head] : arcs) entered[head] = true;
    if (std::erase_if(arcs, [&](auto arc) { return !entered[arc.first]; }) == 0) break;
  }
  return arcs.empty();
}

inline bool induces_no_cycle(const Digraph& graph, const Assignment& accepted) {
  Pairs arcs(graph.arcs().begin(), graph.arcs().end());
  std::erase_if(arcs,
                [&](auto arc) { return accepted[arc.first] == 0 || accepted[arc.second] == 0; });
  return has_no_cycle(graph.vertex_count(), std::move(arcs));
}

inline Verdict cutset_cost(const AcyclicProblem& problem, const Assignment& accepted) {
  const auto holds = [&](auto pair) { return accepted[pair.first] <= accepted[pair.second]; };
  return verdict(
      std::ranges::all_of(problem.implications, holds) && induces_no_cycle(problem.graph, accepted),
      weight_of(problem.weights, accepted, 0));
}

/// Half have unit weights, and a third have implications.
inline AcyclicProblem random_cutset_problem(Random& random, int most_vertices, int most_arcs) {
  const Digraph graph = random_digraph(random, most_vertices, most_arcs);
  const int n = graph.vertex_count();
  std::vector<int> weights = random.below(2) == 0 ? std::vector(n, 1) : random_weights(random, n);
  return {graph, std::move(weights),
          random_pairs(random, n, random.below(3) == 0 ? random.below(n + 1) : 0)};
}

/// Grows the acyclic sets by one sink at a time, which is quick enough for 16 vertices.
inline std::int64_t lightest_cutset(const AcyclicProblem& problem) {
  const int n = problem.graph.vertex_count();
  std::vector<int> successors(n, 0);
  std::vector<int> required(n, 0);
  for (auto [tail, head] : problem.graph.arcs()) successors[tail] |= 1 << head;
  for (auto [vertex, other] : problem.implications) required[vertex] |= 1 << other;
  std::vector<char> is_acyclic(1 << n, 0);
  is_acyclic[0] = 1;
  std::int64_t best = std::numeric_limits<std::int64_t>::max();
  for (int set = 0; set < 1 << n; ++set) {
    if (is_acyclic[set] == 0) continue;
    std::int64_t cost = 0;
    int needed = 0;
    for (int vertex = 0; vertex < n; ++vertex) {
      const int grown = set | 1 << vertex;
      if ((successors[vertex] & grown) == 0) is_acyclic[grown] = 1;
      needed |= grown == set ? required[vertex] : 0;
      cost += grown == set ? 0 : problem.weights[vertex];
    }
    if ((needed & ~set) == 0) best = std::min(best, cost);
  }
  return best;
}

}  // namespace tests
