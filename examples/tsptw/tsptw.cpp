#include "examples/problems.hh"
#include "examples/runner/inputs.hh"
#include "examples/runner/search.hh"
#include "examples/runner/tour-answer.hh"
#include "examples/samples.hh"
#include "examples/tsptw/models.hh"

namespace examples {
namespace {

Answer route_answer(const Windows& windows, const std::vector<int>& order) {
  std::int64_t length = 0;
  for (std::size_t at = 0; at < order.size(); ++at)
    length += windows.time(order[at], order[(at + 1) % order.size()]);
  return tour_answer(io::Names::numbered(windows.stops, 0), order, length);
}

void solve_tsptw(Run& run) {
  const Windows windows(io::read_time_windows(run.input()));
  run.set_decimals(windows.decimals);
  for (int stop = 0; stop < windows.stops; ++stop)
    if (windows.earliest[stop] > windows.latest[stop] || windows.successors(stop).empty())
      return run.prove_complete();
  Beginnings seen(windows.stops);
  const bool decomposed = run.settings().model == "decomposed";
  if (!decomposed)
    if (const auto order = beam_search(windows, seen, run.effort().stop))
      run.offer(route_answer(windows, *order));
  Tsptw model(windows, decomposed ? nullptr : &seen);
  if (run.objective()) rel(model, model.cost(), Gecode::IRT_LE, static_cast<int>(*run.objective()));
  const SearchPlan plan =
      decomposed ? SearchPlan{.restart_scale = 100} : SearchPlan{.commit_distance = 1};
  if (optimise(run, model, plan,
               [&](const Tsptw& best) { return route_answer(windows, follow(best.successors())); }))
    run.prove_complete();
}

}  // namespace

Problem tsptw_problem() {
  return {.name = "tsptw",
          .summary = "The shortest tour that visits each stop within its time window",
          .goal = Goal::minimise,
          .models = {"circuit", "decomposed"},
          .format =
              R"(FILE has the number of stops, their travel times and their windows; 0 is the depot:
  3
  0 5 7
  5 0 4
  7 4 0
  0 100
  20 30
  0 10)",
          .sample = tsptw_sample,
          .solve = solve_tsptw};
}

}  // namespace examples
