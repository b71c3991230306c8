#include <algorithm>

#include "examples/hcp/models.hh"
#include "examples/problems.hh"
#include "examples/runner/search.hh"
#include "examples/runner/tour-answer.hh"
#include "examples/samples.hh"
#include "gecode-cutset/io/edge-list.hh"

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

/// A TSPLIB file, or an edge list in its terms. Only an edge list has names.
std::pair<io::Tsplib, std::optional<io::Names>> read_hcp_input(const Run& run) {
  const std::string& format = run.settings().words.at("--format");
  if (format == "tsplib" || (format == "auto" && io::looks_like_tsplib(run.input())))
    return {io::read_hcp(run.input()), std::nullopt};
  io::Network network = io::read_edge_list(run.input(), io::ThreeColumns::from_to_weight);
  io::Tsplib file;
  file.dimension = network.vertices.size();
  file.edges = std::move(network.edges);
  return {std::move(file), std::move(network.vertices)};
}

void solve_hcp(Run& run) {
  const auto input = read_hcp_input(run);
  const io::Tsplib& file = input.first;
  const auto describe = [&](const std::vector<int>& order) {
    return input.second ? tour_answer(*input.second, order, std::nullopt)
                        : tour_answer(file, order, std::nullopt);
  };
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
      return describe(follow(found.successors()));
    });
  }
  Hcp model(graph, fixed, settings.use_sets(), settings.seed);
  satisfy(run, model, plan,
          [&](const Hcp& found) { return describe(vertices_along(graph, found.edges())); });
}

}  // namespace

Problem hcp_problem() {
  return {.name = "hcp",
          .summary = "A cycle through all vertices of a graph",
          .goal = Goal::satisfy,
          .models = {"hamiltonian", "decomposed"},
          .options = {format_option({"tsplib", "edges"})},
          .format = R"(FILE is a list of edges, one a row, or a TSPLIB 95 file:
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
