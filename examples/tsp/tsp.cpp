#include <algorithm>
#include <limits>

#include "examples/problems.hh"
#include "examples/runner/search.hh"
#include "examples/runner/tour-answer.hh"
#include "examples/samples.hh"
#include "examples/tsp/models.hh"

namespace examples {
namespace {

namespace Cutset = Gecode::Cutset;
namespace Limits = Gecode::Int::Limits;

/// With more, no proof is in sight, and the time is better spent on the tour.
constexpr int kMostEdges = 300'000;
constexpr int kUntilStopped = std::numeric_limits<int>::max();

class TspSolver {
 public:
  explicit TspSolver(Run& run)
      : run_(run),
        file_(io::read_tsp(run.input())),
        cities_{file_.dimension, file_.distance, file_.symmetric, file_.fixed_edges} {}

  void solve_decomposed() {
    std::int64_t shortest = 0;
    std::int64_t longest = 0;
    for (int from = 0; from < cities_.count && !run_.stopped(); ++from) {
      for (int to = 0; to < cities_.count; ++to) {
        const std::int64_t distance =
            from != to || cities_.count == 1 ? cities_.distance(from, to) : 0;
        shortest = std::min(shortest, distance);
        longest = std::max(longest, distance);
      }
    }
    if (run_.stopped()) return;
    asked_length_ = std::min(asked_length_, longest * cities_.count);
    if (!within_gecode_limits(shortest * cities_.count)) return;
    DecomposedTsp model(cities_, searchable_length());
    finish(optimise(run_, model, {}, [&](const DecomposedTsp& best) {
      return tour_answer(file_, follow(best.successors()), best.cost().val());
    }));
  }

  void solve_held_karp() {
    if (const auto bound = Cutset::held_karp_bound(cities_, {run_.effort().stop}))
      run_.prove(*bound);
  }

  void solve() {
    Cutset::TourPresolver presolver(cities_, run_.effort());
    if (!presolver.tour()) return run_.prove_complete();
    if (presolver.bound()) run_.prove(*presolver.bound());
    improve(presolver, std::clamp(cities_.count / 25, 5, 25));
    if (run_.solved()) return;
    const auto roads = presolver.graph_within(max_length(), kMostEdges);
    if (!roads) return improve(presolver, kUntilStopped);
    if (*presolver.bound() > max_length()) return run_.prove_complete();
    if (within_gecode_limits(*presolver.bound())) search_roads(presolver, *roads);
  }

 private:
  void search_roads(Cutset::TourPresolver& presolver, const Cutset::TourGraph& roads) {
    const TspOptions how = options();
    Tsp root(roads, searchable_length(), how);
    const std::uint64_t nodes_per_kick = how.lp ? 6 : 400;
    const auto heuristic = [&](double nodes) {
      const std::int64_t before = max_length();
      improve(presolver,
              static_cast<int>(std::min(nodes / static_cast<double>(nodes_per_kick), 1e9)));
      return max_length() != before;
    };
    const SearchPlan plan{
        .commit_distance = 1, .heuristic = heuristic, .first_nodes = 20 * nodes_per_kick};
    finish(optimise(run_, root, plan, [&](const Tsp& best) {
      const Cutset::Tour tour = presolver.tour_along(roads, best.edges());
      return tour_answer(file_, tour.order, tour.length);
    }));
  }

  /// The longest tour that is still of interest.
  std::int64_t max_length() const {
    return run_.objective() ? *run_.objective() - 1 : asked_length_;
  }

  int searchable_length() const {
    return static_cast<int>(std::clamp<std::int64_t>(max_length(), Limits::min, Limits::max));
  }

  void improve(Cutset::TourPresolver& presolver, int kicks_per_city) {
    for (int round = 0; round <= kicks_per_city; ++round) {
      const Cutset::Tour tour = *presolver.tour();
      if (tour.length <= max_length()) run_.offer(tour_answer(file_, tour.order, tour.length));
      if (run_.solved() || run_.stopped()) return;
      if (round < kicks_per_city) presolver.improve(cities_.count);
    }
  }

  void finish(bool complete) {
    if (complete && max_length() <= Limits::max) run_.prove_complete();
    if (complete && max_length() > Limits::max) {
      run_.prove(std::int64_t{Limits::max} + 1);
      run_.warn("every tour is longer than Gecode's integers reach, so none can be proved best");
    }
  }

  bool within_gecode_limits(std::int64_t lower_bound) {
    if (lower_bound >= Limits::min) return true;
    run_.warn("a tour may be shorter than Gecode's integers reach, so none can be proved best");
    return false;
  }

  TspOptions options() const {
    const Settings& settings = run_.settings();
    const std::string& order = settings.words.at("--branching");
    TspOptions options{settings.use_sets(),
                       std::nullopt,
                       {.kcutset = settings.model != "wcc"},
                       {.seed = settings.seed}};
    if (settings.model == "lp") options.lp = {run_.effort().stop};
    options.branching.last_conflict = order == "best" ? !options.lp : order.starts_with("lc-");
    if (order.ends_with("max-cost")) options.branching.order = Cutset::EdgeOrder::max_cost;
    if (order.ends_with("min-delta-deg"))
      options.branching.order = Cutset::EdgeOrder::min_delta_degree;
    return options;
  }

  Run& run_;
  io::Tsplib file_;
  Cutset::Cities cities_;
  std::int64_t asked_length_ = run_.settings()
                                   .numbers.at("--upper-bound")
                                   .value_or(std::numeric_limits<std::int64_t>::max());
};

void solve_tsp(Run& run) {
  TspSolver solver(run);
  if (run.settings().model == "decomposed") return solver.solve_decomposed();
  if (run.settings().model == "held-karp") return solver.solve_held_karp();
  solver.solve();
}

}  // namespace

Problem tsp_problem() {
  return {.name = "tsp",
          .summary = "The shortest tour through all cities",
          .goal = Goal::minimise,
          .models = {"lp", "wcc-kcutset", "wcc", "held-karp", "decomposed"},
          .options = {{Option::number, "--upper-bound", "Ask for a tour of at most this length"},
                      {Option::word,
                       "--branching",
                       "How to pick an edge; lc- is LCFirst",
                       {"best", "lc-fractional", "fractional", "lc-min-delta-deg", "min-delta-deg",
                        "lc-max-cost", "max-cost"}}},
          .format = R"(FILE is a TSPLIB 95 file:
  TYPE : TSP
  DIMENSION : 3
  EDGE_WEIGHT_TYPE : EUC_2D
  NODE_COORD_SECTION
  1 0 0
  2 30 40
  3 30 0)",
          .sample = tsp_sample,
          .solve = solve_tsp};
}

}  // namespace examples
