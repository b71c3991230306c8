#pragma once

#include <vector>

#include "gecode-cutset/flatzinc/structure.hh"

namespace Gecode::Cutset::flatzinc {

/// Finds the sums in which most successors of a circuit pick one term each, as in
/// `sum(i in N)(d[i, next[i]])`, with the objective's first.
///
/// Each gives a matrix by rows, and a new variable that is tied to the rest of its sum. In every
/// solution, the tour's cost under the matrix is a value that this variable can take. The caller
/// posts that the two are equal. The space must be propagated, and must not have failed.
std::vector<Cost> find_tour_costs(Space& home, const Facts& facts, const IntVarArgs& successors,
                                  int offset);

}  // namespace Gecode::Cutset::flatzinc
