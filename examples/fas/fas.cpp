// The feedback arc set: the lightest arcs whose removal leaves no cycle.

#include "examples/acyclic/solver.hh"
#include "examples/problems.hh"
#include "examples/runner/inputs.hh"
#include "examples/samples.hh"
#include "gecode-cutset/io/table.hh"

namespace examples {
namespace {

/// The arc problem as a vertex problem, for the presolver and the heuristic. Each arc becomes a
/// vertex. Rejecting a vertex of the graph stands for rejecting the arcs on its lighter side.
class ArcsAsVertices {
 public:
  explicit ArcsAsVertices(const AcyclicProblem& arcs)
      : graph_(arcs.graph), side_(graph_.vertex_count()) {
    const int first_vertex = graph_.arc_count();
    std::vector<std::pair<int, int>> halves;
    for (int arc = 0; arc < first_vertex; ++arc) {
      const auto [tail, head] = graph_.arcs()[arc];
      halves.insert(halves.end(), {{first_vertex + tail, arc}, {arc, first_vertex + head}});
      side_[tail].out += std::max(0, arcs.weights[arc]);
      side_[head].in += std::max(0, arcs.weights[arc]);
    }
    problem = {{first_vertex + graph_.vertex_count(), std::move(halves)}, arcs.weights};
    for (const Sides& side : side_) problem.weights.push_back(std::min(side.in, side.out));
  }

  std::vector<bool> accepted_arcs(std::vector<bool> accepted) const {
    const int first_vertex = graph_.arc_count();
    for (int arc = 0; arc < first_vertex; ++arc) {
      const auto [tail, head] = graph_.arcs()[arc];
      if ((!accepted[first_vertex + tail] && side_[tail].out < side_[tail].in) ||
          (!accepted[first_vertex + head] && side_[head].in <= side_[head].out))
        accepted[arc] = false;
    }
    accepted.resize(first_vertex);
    return accepted;
  }

  AcyclicProblem problem{{0, {}}, {}};

 private:
  struct Sides {
    int in = 0;
    int out = 0;
  };

  Gecode::Cutset::Digraph graph_;
  std::vector<Sides> side_;
};

Answer arcs_answer(const io::Network& network, const AcyclicProblem& arcs,
                   const std::vector<bool>& accepted) {
  Answer answer{rejected_weight(arcs, accepted), Json::array(), "", ""};
  for (std::size_t arc = 0; arc < accepted.size(); ++arc) {
    if (accepted[arc]) continue;
    const std::array ends{network.edges[arc].first, network.edges[arc].second};
    answer.solution.push_back(json_names(network.vertices, ends));
    answer.description += "  " + joined(quoted_names(network.vertices, ends), " -> ") + '\n';
    answer.file += joined(quoted_names(network.vertices, ends), " ") + '\n';
  }
  answer.description.insert(0, "No cycle is left without these " +
                                   std::to_string(answer.solution.size()) + " of " +
                                   std::to_string(accepted.size()) + " arcs:\n");
  return answer;
}

void solve_fas(Run& run) {
  const io::Network network = read_digraph(run);
  if (network.vertex_weights) run.warn("fas ignores the weights of vertices");
  const io::Weights weights =
      network.edge_weights.value_or(io::Weights::ones(network.edges.size()));
  run.set_decimals(weights.decimals);
  const AcyclicProblem arcs{{network.vertices.size(), network.edges}, weights.values};
  const auto describe = [&](const std::vector<bool>& accepted) {
    return arcs_answer(network, arcs, accepted);
  };
  if (run.settings().model == "decomposed") {
    DecomposedCutset model(arcs, Gecode::Int::Limits::max, /*weighs_arcs=*/true);
    return solve_whole(run, model, {describe});
  }
  const ArcsAsVertices vertices(arcs);
  if (run.settings().model == "cutset") {
    run.offer(describe(vertices.accepted_arcs(first_cutset(run, vertices.problem))));
    ArcCutset model(arcs, *run.objective() - 1, run.settings().use_sets());
    return solve_whole(run, model, {describe});
  }
  solve_by_parts(run, vertices.problem, {[&](std::vector<bool> accepted) {
                   return describe(vertices.accepted_arcs(std::move(accepted)));
                 }});
}

}  // namespace

Problem fas_problem() {
  return {.name = "fas",
          .summary = "The fewest arcs to remove from a digraph so that no cycle is left",
          .goal = Goal::minimise,
          .models = kCutsetModels,
          .options = {format_option({"pace", "edges"})},
          .format = R"(FILE is a list of arcs, perhaps with weights, or a PACE 2022 file:
  from,to,weight     3 3 0
  app,auth,12        2
  auth,db,3          3
  db,app,1           1)",
          .sample = imports_sample,
          .solve = solve_fas};
}

}  // namespace examples
