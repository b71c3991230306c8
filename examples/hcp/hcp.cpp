#include <algorithm>

#include "examples/hcp/models.hh"
#include "examples/problems.hh"
#include "examples/runner/search.hh"
#include "examples/runner/tour-answer.hh"
#include "examples/samples.hh"

namespace examples {
namespace {

/// The file's edges, each once, however often and in whichever direction it lists them.
std::vector<std::pair<int, int>> distinct(std::vector<std::pair<int, int>> edges) {
  for (auto& [u, v] : edges)
    if (u > v) std::swap(u, v);
  std::ranges::sort(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

void solve_hcp(Run& run) {
  const io::Tsplib file = io::read_hcp(run.input());
  const Gecode::Cutset::Graph graph(file.dimension, distinct(*file.edges));
  // A cycle has as many edges as vertices, and the two of a 2-cycle would not be distinct.
  if (graph.edge_count() < graph.vertex_count() || (graph.vertex_count() == 2))
    return run.prove_complete();
  std::vector<int> fixed;
  for (const auto& edge : distinct(file.fixed_edges)) {
    const auto found = std::ranges::lower_bound(graph.edges(), edge);
    if (found == graph.edges().end() || *found != edge) return run.prove_complete();
    fixed.push_back(static_cast<int>(found - graph.edges().begin()));
  }
  const Settings& settings = run.settings();
  const SearchPlan plan{.commit_distance = 32, .restart_scale = 100};
  if (settings.model == "decomposed") {
    DecomposedHcp model(graph, fixed, settings.seed);
    return satisfy(run, model, plan, [&](const DecomposedHcp& found) {
      return tour_answer(file, follow(found.successors()), std::nullopt);
    });
  }
  Hcp model(graph, fixed, settings.use_sets(), settings.seed);
  satisfy(run, model, plan, [&](const Hcp& found) {
    return tour_answer(file, vertices_along(graph, found.edges()), std::nullopt);
  });
}

}  // namespace

Problem hcp_problem() {
  return {.name = "hcp",
          .summary = "A cycle through all vertices of a graph",
          .goal = Goal::satisfy,
          .models = {"hamiltonian", "decomposed"},
          .format = R"(FILE is a TSPLIB 95 file:
  TYPE : HCP
  DIMENSION : 3
  EDGE_DATA_FORMAT : EDGE_LIST
  EDGE_DATA_SECTION
  1 2
  2 3
  3 1
  -1)",
          .sample = hcp_sample,
          .solve = solve_hcp};
}

}  // namespace examples
