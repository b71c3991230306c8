#pragma once

#include <memory>

#include "gecode-cutset/flatzinc/structure.hh"

namespace Gecode::Cutset::flatzinc {

/// Posts connected_partition().
std::unique_ptr<Structure> part_choice(Space& home, const Graph& graph, int k,
                                       const IntVarArgs& part, const Cost& cut);

/// Posts bond().
std::unique_ptr<Structure> bond_choice(Space& home, const Graph& graph, int k,
                                       const BoolVarArgs& edges);

}  // namespace Gecode::Cutset::flatzinc
