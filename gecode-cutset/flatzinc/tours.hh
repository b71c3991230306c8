#pragma once

#include <memory>
#include <optional>

#include "gecode-cutset/flatzinc/structure.hh"

namespace Gecode::Cutset::flatzinc {

/// Posts Gecode's circuit. Our filtering follows when the model's costs are known.
std::unique_ptr<Structure> successor_tour(Space& home, int offset, const IntVarArgs& successors,
                                          IntPropLevel level);

/// Posts hamiltonian(), and the sum of the weights. The bound follows later.
std::unique_ptr<Structure> edge_tour(Space& home, const Graph& graph, const BoolVarArgs& edges,
                                     const std::optional<Cost>& cost);

}  // namespace Gecode::Cutset::flatzinc
