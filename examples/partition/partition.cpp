#include <algorithm>
#include <cmath>
#include <numeric>

#include "examples/partition/models.hh"
#include "examples/problems.hh"
#include "examples/runner/inputs.hh"
#include "examples/runner/search.hh"
#include "examples/samples.hh"
#include "gecode-cutset/io/edge-list.hh"

namespace examples {
namespace {

constexpr std::int64_t kMillion = 1'000'000;

std::int64_t tolerance_in_millionths(const std::optional<std::string>& given) {
  const std::string text = given.value_or("5%");
  const bool percent = text.ends_with('%');
  const auto number = io::parse_decimal(io::trim(text.substr(0, text.size() - (percent ? 1 : 0))));
  if (!number || *number < 0 || *number > (percent ? 10'000 : 1))
    throw io::InputError("--tolerance: " + io::quote(text) +
                         " is neither a share from 0 to 1 nor a percentage, as in 0.05 or 5%");
  return std::llround(*number * (percent ? kMillion / 100 : kMillion));
}

void add_populations(Run& run, const io::Names& vertices, PartitionProblem& problem) {
  const auto& tolerance = run.settings().texts.at("--tolerance");
  const auto text = run.load_option("--populations");
  if (!text && tolerance) throw io::InputError("--tolerance needs --populations");
  if (!text) return;
  problem.populations = read_vertex_weights(*text, vertices).values;
  for (int vertex = 0; vertex < vertices.size(); ++vertex)
    if (problem.populations[vertex] < 0)
      throw io::InputError(text->name + ": the population of " + io::quote(vertices[vertex]) +
                           " is negative");
  const std::int64_t total =
      std::accumulate(problem.populations.begin(), problem.populations.end(), 0);
  const std::int64_t slack = tolerance_in_millionths(tolerance);
  const std::int64_t divisor = kMillion * problem.parts;
  problem.least_population = static_cast<int>(
      (total * std::max<std::int64_t>(kMillion - slack, 0) + divisor - 1) / divisor);
  problem.most_population = static_cast<int>(std::min(total, total * (kMillion + slack) / divisor));
}

/// Lists the parts in the order of their first vertices.
Answer partition_answer(const io::Names& names, const std::vector<int>& part, std::int64_t cut) {
  std::vector<std::vector<int>> members;
  std::vector<int> place(part.size(), -1);
  for (int vertex = 0; vertex < names.size(); ++vertex) {
    if (place[part[vertex]] < 0) {
      place[part[vertex]] = static_cast<int>(members.size());
      members.emplace_back();
    }
    members[place[part[vertex]]].push_back(vertex);
  }
  Answer answer{cut, Json::array(), "", ""};
  for (const std::vector<int>& vertices : members) {
    const std::vector<std::string> words = quoted_names(names, vertices);
    answer.solution.push_back(json_names(names, vertices));
    answer.description += paragraph("Part " + std::to_string(answer.solution.size()) + ":", words);
    answer.file += joined(words, ",") + '\n';
  }
  return answer;
}

void solve_partition(Run& run) {
  const Settings& settings = run.settings();
  const io::Network network = read_graph(run, io::ThreeColumns::from_to_weight);
  const io::Weights weights =
      network.edge_weights.value_or(io::Weights::ones(network.edges.size()));
  PartitionProblem problem{{network.vertices.size(), network.edges},
                           weights.values,
                           settings.count("--parts"),
                           settings.flags.at("--minimise")};
  run.set_decimals(weights.decimals);
  if (problem.minimise) run.set_goal(Goal::minimise);
  add_populations(run, network.vertices, problem);
  if (problem.parts > network.vertices.size() || problem.least_population > problem.most_population)
    return run.prove_complete();

  Gecode::Cutset::Effort effort = run.effort();
  const auto anneal = [&](double sweeps) {
    const auto before = run.objective();
    if (const auto found =
            find_partition(problem, static_cast<int>(std::min(sweeps, 1e9)), effort)) {
      run.offer(partition_answer(network.vertices, found->part, found->cut));
      run.prove(found->bound);
    }
    ++effort.seed;
    return run.objective() != before;
  };
  const bool decomposed = settings.model == "decomposed";
  constexpr int kFirstSweeps = 200;
  if (!decomposed) anneal(kFirstSweeps);
  if (run.solved() || run.stopped()) return;

  Districts model(problem, decomposed);
  // The larger the graph, the less likely a proof, and the more of the time annealing gets.
  const double sweeps_per_node = network.vertices.size() / 50.0;
  SearchPlan plan{.commit_distance = network.vertices.size() < 500 ? 2U : 16U};
  if (!decomposed) {
    plan.heuristic = [&](double nodes) { return anneal(nodes * sweeps_per_node); };
    plan.first_nodes = static_cast<std::uint64_t>(kFirstSweeps / sweeps_per_node) + 1;
  }
  plan.tighten = [&] {
    if (run.objective()) model.beat(static_cast<int>(*run.objective()));
    if (model.status() != Gecode::SS_FAILED) run.prove(model.bound());
  };
  if (search(run, model, Solutions::improving, plan, [&](const Gecode::Space& space) {
        const auto& found = static_cast<const Districts&>(space);
        run.offer(partition_answer(network.vertices, found.part(), found.bound()));
      }))
    run.prove_complete();
}

}  // namespace

Problem partition_problem() {
  return {.name = "partition",
          .summary = "Connected parts of a graph with the most edges between them, or the fewest",
          .goal = Goal::maximise,
          .models = {"connected-partition", "decomposed"},
          .options = {count_option("--parts", "The number of parts", 1, 3),
                      {Option::flag, "--minimise", "Cut as little as possible"},
                      {Option::file, "--populations",
                       "Rows of a vertex and its population; the others have 1"},
                      {Option::text, "--tolerance",
                       "How far a part's population may be from the mean; 5% by default"},
                      format_option({"dimacs", "edges"})},
          .format = R"(FILE is a list of edges, perhaps with weights, or a DIMACS file:
  from,to,weight        p edge 3 2
  Ashby,Brook,4         e 1 2
  Brook,Cole,2.5        e 2 3)",
          .sample = valley_sample,
          .solve = solve_partition};
}

}  // namespace examples
