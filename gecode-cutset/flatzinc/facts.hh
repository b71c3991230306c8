/// \file
/// Those plain constraints of a model that can make a graph constraint stronger. MiniZinc flattens
/// sums and implications before a solver sees them, so they are found again among these.
#pragma once

#include <gecode/int.hh>
#include <optional>
#include <utility>
#include <vector>

namespace Gecode::Cutset::flatzinc {

/// Tells variables apart, even if FlatZinc has several names for one.
using VariableKey = const void*;

template <class Variable>
VariableKey key_of(const Variable& variable) {
  return variable.varimp();
}

struct Facts {
  /// `value` is `table[index]`.
  struct Lookup {
    IntVar index;
    IntSharedArray table;
    IntVar value;
  };
  /// The weighted sum of the variables is equal to the constant, or at most that.
  struct Linear {
    IntArgs coefficients;
    IntVarArgs variables;
    IntRelType relation;
    int constant;
  };
  struct Objective {
    VariableKey variable;
    bool minimised;
  };

  std::vector<Lookup> lookups;
  std::vector<Linear> linears;
  /// The first Boolean of a pair requires the second.
  std::vector<std::pair<VariableKey, VariableKey>> implications;
  std::optional<Objective> objective;
};

}  // namespace Gecode::Cutset::flatzinc
