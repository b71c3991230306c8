/// \file
/// Runs Gecode's search engines with the threads and the time limit of a Run.
#pragma once

#include <cstdint>
#include <functional>
#include <gecode/minimodel.hh>
#include <gecode/search.hh>
#include <optional>

#include "examples/runner/run.hh"

namespace examples {

struct SearchPlan {
  /// How many nodes lie between two copies of the space. Costly propagators want 1.
  unsigned int commit_distance = Gecode::Search::Config::c_d;
  /// The failures in the shortest of the Luby restarts, or 0 for no restarts.
  unsigned int restart_scale = 0;
  /// Runs after `first_nodes` nodes, and again whenever their number has doubled. It gets the nodes
  /// since its last run, to take time in proportion, and returns whether it found a better
  /// solution. The search then starts again from the root.
  std::function<bool(double nodes)> heuristic = {};
  std::uint64_t first_nodes = 0;
  /// Runs before each start, to make the root ask for better than the best so far.
  std::function<void()> tighten = {};
};

enum class Solutions { first, improving, all };

/// Returns whether the search was completed, so that there is no further solution.
bool search(Run& run, Gecode::Space& root, Solutions wanted, const SearchPlan& plan,
            const std::function<void(const Gecode::Space&)>& on_solution);

/// Offers the first solution of the model, or proves that it has none.
template <class Model, class Describe>
void satisfy(Run& run, Model& model, const SearchPlan& plan, const Describe& describe) {
  const bool complete = search(run, model, Solutions::first, plan, [&](const Gecode::Space& found) {
    run.offer(describe(static_cast<const Model&>(found)));
  });
  if (complete) run.prove_complete();
}

/// Offers ever better solutions of a model whose cost() is the objective, to be minimised.
/// Returns whether the search was completed.
template <class Model, class Describe>
bool optimise(Run& run, Model& model, SearchPlan plan, const Describe& describe) {
  plan.tighten = [&] {
    if (run.objective() && *run.objective() <= Gecode::Int::Limits::max)
      rel(model, model.cost(), Gecode::IRT_LE, static_cast<int>(*run.objective()));
    if (model.status() != Gecode::SS_FAILED) run.prove(model.cost().min());
  };
  return search(run, model, Solutions::improving, plan, [&](const Gecode::Space& found) {
    run.offer(describe(static_cast<const Model&>(found)));
  });
}

}  // namespace examples
