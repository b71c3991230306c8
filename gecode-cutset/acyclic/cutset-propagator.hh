#pragma once

#include <gecode/int.hh>
#include <optional>

#include "gecode-cutset/acyclic/subject.hh"

namespace Gecode::Cutset::detail {

/// Posts any form of acyclic() or acyclic_arcs(). The sizes must have been checked.
void post_cutset(Home home, const Digraph& graph, Items items, const IntArgs& weights,
                 const BoolVarArgs& accepted, const std::optional<IntVar>& cost);

}  // namespace Gecode::Cutset::detail
