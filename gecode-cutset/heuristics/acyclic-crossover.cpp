#include "gecode-cutset/heuristics/acyclic-crossover.hh"

#include <algorithm>

#include "gecode-cutset/graph/disjoint-sets.hh"
#include "gecode-cutset/graph/strong-components.hh"

namespace Gecode::Cutset::detail {

std::int64_t take_better_groups(const AcyclicProblem& problem, const Places& donor,
                                Places& places) {
  const int count = problem.graph.vertex_count();
  const auto differs = [&](int vertex) { return (donor[vertex] > 0) != (places[vertex] > 0); };
  DisjointSets groups(count);
  for (const auto pairs : {problem.graph.arcs(), std::span(problem.implications)})
    for (auto [a, b] : pairs)
      if (differs(a) && differs(b)) groups.unite(a, b);
  std::vector<std::int64_t> gains(count, 0);
  for (int vertex = 0; vertex < count; ++vertex)
    if (differs(vertex))
      gains[groups.find(vertex)] +=
          (donor[vertex] > 0 ? 1 : -1) * std::int64_t{problem.weights[vertex]};

  // A cycle may pass through several groups. Those on one are left out of the next attempt.
  constexpr int kAttempts = 4;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    const auto taken = [&](int vertex) { return gains[groups.find(vertex)] > 0; };
    const auto accepted = [&](int vertex) { return (taken(vertex) ? donor : places)[vertex] > 0; };
    std::vector<std::pair<int, int>> arcs;
    for (auto [tail, head] : problem.graph.arcs())
      if (accepted(tail) && accepted(head)) arcs.emplace_back(tail, head);
    const std::vector<int> component = strong_components(Digraph(count, arcs));
    bool cyclic = false;
    for (auto [tail, head] : arcs) {
      if (component[tail] != component[head]) continue;
      cyclic = true;
      gains[groups.find(tail)] = 0;
    }
    if (cyclic) continue;
    for (int vertex = 0; vertex < count; ++vertex)
      places[vertex] = accepted(vertex) ? count - component[vertex] : 0;
    std::int64_t gained = 0;
    for (std::int64_t gain : gains) gained += std::max<std::int64_t>(gain, 0);
    return gained;
  }
  return 0;
}

}  // namespace Gecode::Cutset::detail
