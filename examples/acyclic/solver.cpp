#include "examples/acyclic/solver.hh"

#include <algorithm>
#include <numeric>

#include "gecode-cutset/graph/strong-components.hh"

namespace examples {
namespace {

namespace Cutset = Gecode::Cutset;

int first_sweeps(const AcyclicProblem& problem) {
  return std::min(1000, 4 * problem.graph.vertex_count());
}

std::vector<bool> accepted_flags(const AcyclicProblem& problem, const Values& accepted) {
  std::vector<bool> flags(problem.weights.size(), false);
  for (int id : accepted) flags[id] = true;
  return flags;
}

/// On a small dense graph the linear program is weak, and slower than more search.
bool lp_pays(const AcyclicProblem& part) {
  const std::int64_t vertices = part.graph.vertex_count();
  return vertices > 64 || !part.implications.empty();
}

class PartSolver {
 public:
  PartSolver(Run& run, const AcyclicProblem& problem, const CutsetReporting& reporting)
      : run_(run),
        reporting_(reporting),
        presolver_(problem, run.effort()),
        parts_(presolver_.parts()) {
    for (const AcyclicProblem& part : parts_) {
      solutions_.push_back(find_acyclic_set(part, 0, run.effort()));
      costs_.push_back(rejected_weight(part, solutions_.back()));
      std::int64_t& bound = bounds_.emplace_back(0);
      for (int weight : part.weights) bound += std::min(0, weight);
      size_ += part.graph.vertex_count();
    }
  }

  void solve() {
    report();
    for (std::size_t part = 0; part < parts_.size(); ++part)
      anneal(part, first_sweeps(parts_[part]), 0);
    report();
    for (std::size_t part = 0; part < parts_.size(); ++part)
      if (bounds_[part] < costs_[part] && !run_.stopped() && !run_.solved()) search_part(part);
    report();
  }

 private:
  void report() {
    run_.offer(reporting_.describe(presolver_.expand(solutions_)));
    run_.prove(reporting_.objective(total_bound()));
  }

  std::int64_t total_bound() const {
    return std::accumulate(bounds_.begin(), bounds_.end(), presolver_.offset());
  }

  // A report takes time for the whole graph, which thousands of small parts could not each afford.
  void report_if_large(std::size_t part) {
    if (16 * std::ssize(solutions_[part]) >= size_) report();
  }

  void keep_if_better(std::size_t part, std::vector<bool> solution) {
    const std::int64_t cost = rejected_weight(parts_[part], solution);
    if (cost >= costs_[part]) return;
    solutions_[part] = std::move(solution);
    costs_[part] = cost;
    report_if_large(part);
  }

  void anneal(std::size_t part, int sweeps, int round) {
    Cutset::Effort effort = run_.effort();
    effort.seed += round;
    keep_if_better(part, find_acyclic_set(parts_[part], sweeps, effort));
  }

  bool looks_provable(std::size_t part) const {
    constexpr double kFewVertices = 8;
    const double share = static_cast<double>(costs_[part] - bounds_[part]) /
                         static_cast<double>(std::abs(costs_[part]) + 1);
    return share < 0.1 ||
           share * static_cast<double>(std::ranges::count(solutions_[part], false)) < kFewVertices;
  }

  void search_part(std::size_t part) {
    const AcyclicProblem& problem = parts_[part];
    const bool use_lp = lp_pays(problem);
    const Root root =
        build<FastCutset>(run_, problem, run_.settings().use_sets(), use_lp, lp_options(run_));
    // The solution of --start has no parts, but it limits what each of them may cost.
    const std::int64_t limit = run_.settings().start ? reporting_.objective(*run_.objective()) -
                                                           (total_bound() - bounds_[part])
                                                     : costs_[part];
    const Quest quest{
        Solutions::improving,
        [&](const Values& found) { keep_if_better(part, accepted_flags(problem, found)); },
        [&] { return std::min(costs_[part], limit); },
        [&](std::int64_t bound) {
          if (bound <= bounds_[part]) return;
          bounds_[part] = bound;
          report_if_large(part);
        }};
    if (!quest.tighten(*root.space) || run_.engine().search(run_, root, plan(part, use_lp), quest))
      bounds_[part] = std::max(bounds_[part], *quest.best_cost());
  }

  // Annealing gets about a third of the time, or most of it where a proof is out of reach.
  SearchPlan plan(std::size_t part, bool use_lp) {
    const auto provable = [this, part, use_lp] { return !use_lp || looks_provable(part); };
    const int nodes_per_lp = use_lp ? 1 : 100;
    const auto heuristic = [=, this, round = 0](double nodes) mutable {
      const double sweeps = nodes * (provable() ? 20 : 6000) / nodes_per_lp;
      anneal(part, static_cast<int>(std::min(sweeps, 1e9)), ++round);
    };
    const std::uint64_t first_lps = provable() ? 2 * parts_[part].graph.vertex_count() : 4;
    return {.commit_distance = 1, .heuristic = heuristic, .first_nodes = first_lps * nodes_per_lp};
  }

  Run& run_;
  const CutsetReporting& reporting_;
  Cutset::AcyclicPresolver presolver_;
  std::span<const AcyclicProblem> parts_;
  std::vector<std::vector<bool>> solutions_;
  std::vector<std::int64_t> costs_;
  std::vector<std::int64_t> bounds_;
  std::int64_t size_ = 0;
};

}  // namespace

std::int64_t rejected_weight(const AcyclicProblem& problem, const std::vector<bool>& accepted) {
  std::int64_t weight = 0;
  for (std::size_t id = 0; id < accepted.size(); ++id)
    weight += accepted[id] ? 0 : problem.weights[id];
  return weight;
}

std::vector<bool> first_cutset(const Run& run, const AcyclicProblem& problem) {
  return find_acyclic_set(problem, 3 * first_sweeps(problem), run.effort());
}

void solve_by_parts(Run& run, const AcyclicProblem& problem, const CutsetReporting& reporting) {
  PartSolver(run, problem, reporting).solve();
}

void refuse_cycles(const io::Text& start, const io::Names& vertices,
                   std::vector<std::pair<int, int>> kept) {
  const auto left = Cutset::detail::arcs_on_cycles({vertices.size(), std::move(kept)});
  if (!left.empty())
    start.fail("a cycle is left, through " + io::quote(vertices[left[0].first]) + " and " +
               io::quote(vertices[left[0].second]));
}

void solve_whole(Run& run, const AcyclicProblem& problem, const Root& root,
                 const CutsetReporting& reporting) {
  const SearchPlan plan{.commit_distance = run.settings().model == "cutset" ? 1U : 8U};
  const auto describe = [&](const Values& found) {
    return reporting.describe(accepted_flags(problem, found));
  };
  if (optimise(run, root, plan, describe, reporting.objective)) run.prove_complete();
}

void solve_cutset(Run& run, const AcyclicProblem& problem, const CutsetReporting& reporting) {
  if (run.settings().model == "decomposed") {
    solve_whole(run, problem, build<DecomposedCutset>(run, problem, /*weighs_arcs=*/false),
                reporting);
  } else if (run.settings().model == "cutset") {
    run.offer(reporting.describe(first_cutset(run, problem)));
    solve_whole(run, problem, build<VertexCutset>(run, problem, run.settings().use_sets()),
                reporting);
  } else {
    solve_by_parts(run, problem, reporting);
  }
}

}  // namespace examples
