#include "examples/acyclic/solver.hh"

#include <algorithm>
#include <numeric>

#include "examples/runner/search.hh"

namespace examples {
namespace {

namespace Cutset = Gecode::Cutset;

int first_sweeps(const AcyclicProblem& problem) {
  return std::min(1000, 4 * problem.graph.vertex_count());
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
      if (bounds_[part] < costs_[part] && !run_.stopped()) search_part(part);
    report();
  }

 private:
  void report() {
    run_.offer(reporting_.describe(presolver_.expand(solutions_)));
    run_.prove(
        reporting_.objective(std::accumulate(bounds_.begin(), bounds_.end(), presolver_.offset())));
  }

  // A report takes time for the whole graph, which thousands of small parts could not each afford.
  void report_if_large(std::size_t part) {
    if (16 * std::ssize(solutions_[part]) >= size_) report();
  }

  bool keep_if_better(std::size_t part, std::vector<bool> solution) {
    const std::int64_t cost = rejected_weight(parts_[part], solution);
    if (cost >= costs_[part]) return false;
    solutions_[part] = std::move(solution);
    costs_[part] = cost;
    report_if_large(part);
    return true;
  }

  bool anneal(std::size_t part, int sweeps, int round) {
    Cutset::Effort effort = run_.effort();
    effort.seed += round;
    return keep_if_better(part, find_acyclic_set(parts_[part], sweeps, effort));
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
    FastCutset model(problem, costs_[part] - 1, run_.settings().use_sets(),
                     use_lp ? std::optional(Cutset::LpOptions{run_.effort().stop}) : std::nullopt);
    SearchPlan plan{.commit_distance = 1};
    plan.tighten = [&] {
      rel(model, model.cost(), Gecode::IRT_LE, static_cast<int>(costs_[part]));
      if (model.status() == Gecode::SS_FAILED) return;
      bounds_[part] = std::max<std::int64_t>(bounds_[part], model.cost().min());
      report_if_large(part);
    };
    plan.tighten();
    // Annealing gets about a third of the time, or most of it where a proof is out of reach.
    const auto provable = [&] { return !use_lp || looks_provable(part); };
    const int nodes_per_lp = use_lp ? 1 : 100;
    plan.first_nodes =
        std::uint64_t{provable() ? 2U * problem.graph.vertex_count() : 4} * nodes_per_lp;
    int round = 0;
    plan.heuristic = [&](double nodes) {
      const double sweeps = nodes * (provable() ? 20 : 6000) / nodes_per_lp;
      return anneal(part, static_cast<int>(std::min(sweeps, 1e9)), ++round);
    };
    const bool complete =
        search(run_, model, Solutions::improving, plan, [&](const Gecode::Space& found) {
          keep_if_better(part, static_cast<const CutsetSpace&>(found).accepted());
        });
    if (complete) bounds_[part] = costs_[part];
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

void solve_whole(Run& run, CutsetSpace& model, const CutsetReporting& reporting) {
  if (model.status() != Gecode::SS_FAILED) run.prove(reporting.objective(model.cost().min()));
  const SearchPlan plan{.commit_distance = run.settings().model == "cutset" ? 1U : 8U};
  if (search(run, model, Solutions::improving, plan, [&](const Gecode::Space& found) {
        run.offer(reporting.describe(static_cast<const CutsetSpace&>(found).accepted()));
      }))
    run.prove_complete();
}

void solve_cutset(Run& run, const AcyclicProblem& problem, const CutsetReporting& reporting) {
  if (run.settings().model == "decomposed") {
    DecomposedCutset model(problem, Gecode::Int::Limits::max, /*weighs_arcs=*/false);
    solve_whole(run, model, reporting);
  } else if (run.settings().model == "cutset") {
    const std::vector<bool> first = first_cutset(run, problem);
    run.offer(reporting.describe(first));
    VertexCutset model(problem, rejected_weight(problem, first) - 1, run.settings().use_sets());
    solve_whole(run, model, reporting);
  } else {
    solve_by_parts(run, problem, reporting);
  }
}

}  // namespace examples
