#pragma once

#include <gecode-cutset/cutset.hh>
#include <unordered_map>
#include <vector>

#include "gecode-cutset/flatzinc/facts.hh"

namespace Gecode::Cutset::flatzinc {

/// Values for some variables, which the model's other constraints may or may not allow.
using Guess = std::unordered_map<VariableKey, int>;

/// The weights of a constraint, and the variable that it sums them into.
struct Cost {
  IntArgs weights;
  IntVar total;
};

/// A graph constraint of the model, with the help that it can give to the search.
///
/// The constructor posts the constraint. All else only adds speed: the members are called on the
/// root space, in this order, and none of them may remove a solution.
class Structure {
 public:
  virtual ~Structure() = default;

  /// The whole model is read and propagated.
  virtual void study(Space& /*home*/, const Facts& /*facts*/) {}
  /// Whether a cost is known, so that there are guesses and a bound.
  virtual bool has_cost() const { return false; }
  /// Cheap solutions of this constraint, the best first.
  virtual std::vector<Guess> guesses(const Effort& /*effort*/) { return {}; }
  /// Posts the costly propagators. By now a first solution may have bounded the cost.
  virtual void strengthen(Space& /*home*/, const LpOptions& /*options*/) {}
  virtual void branch(Space& home, unsigned int seed) const = 0;
  /// Whether its brancher finds one solution sooner with restarts.
  virtual bool wants_restarts() const { return false; }
};

}  // namespace Gecode::Cutset::flatzinc
