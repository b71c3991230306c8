#pragma once

#include <vector>

#include "gecode-cutset/graph/graph.hh"

namespace Gecode::Cutset::detail {

/// The strongly connected component of each vertex, numbered from 0.
/// No arc leads to a component with a higher number.
std::vector<int> strong_components(const Digraph& graph);

/// The arcs that lie on a cycle, in their order.
std::vector<std::pair<int, int>> arcs_on_cycles(const Digraph& graph);

}  // namespace Gecode::Cutset::detail
