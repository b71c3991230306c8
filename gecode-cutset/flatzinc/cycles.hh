#pragma once

#include <memory>
#include <optional>

#include "gecode-cutset/flatzinc/structure.hh"

namespace Gecode::Cutset::flatzinc {

/// Posts acyclic().
std::unique_ptr<Structure> acyclic_vertex_choice(Space& home, const Digraph& graph,
                                                 const BoolVarArgs& accepted,
                                                 const std::optional<Cost>& cost);

/// Posts what acyclic_arcs() means.
std::unique_ptr<Structure> acyclic_arc_choice(Space& home, const Digraph& graph,
                                              const BoolVarArgs& accepted,
                                              std::optional<Cost> cost);

}  // namespace Gecode::Cutset::flatzinc
