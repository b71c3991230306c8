/// \file
/// Solves a cutset problem by any of the three models, for fvs, fas and reconcile.
#pragma once

#include <cstdint>
#include <functional>

#include "examples/acyclic/models.hh"
#include "examples/runner/run.hh"

namespace examples {

inline const std::vector<std::string> kCutsetModels{"presolve-lp", "cutset", "decomposed"};

/// How an example reports a cutset.
struct CutsetReporting {
  /// Takes whether each item is accepted.
  std::function<Answer(std::vector<bool>)> describe;
  /// The objective for a rejected weight.
  std::function<std::int64_t(std::int64_t)> objective = [](std::int64_t cost) { return cost; };
};

std::int64_t rejected_weight(const AcyclicProblem& problem, const std::vector<bool>& accepted);

/// Runs the model that the user asked for.
void solve_cutset(Run& run, const AcyclicProblem& problem, const CutsetReporting& reporting);

/// Presolves, and solves the parts one by one.
void solve_by_parts(Run& run, const AcyclicProblem& problem, const CutsetReporting& reporting);

/// Searches a model of the whole problem.
void solve_whole(Run& run, CutsetSpace& model, const CutsetReporting& reporting);

/// A first solution by annealing, with an effort that suits the size.
std::vector<bool> first_cutset(const Run& run, const AcyclicProblem& problem);

}  // namespace examples
