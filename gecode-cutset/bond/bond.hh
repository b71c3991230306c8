/// \file
/// Minimal k-way cuts, after P. Hliněný and O. Slámečka, "Practical Exhaustive Generation of Small
/// Multiway Cuts in Sparse Graphs".
///
/// `edges[i]` tells whether edge `i` is cut; a set variable holds the ids of the cut edges. An
/// array that does not have one entry for each edge throws Int::ArgumentSizeMismatch.
#pragma once

#include <gecode-cutset/graph/graph.hh>
#include <gecode/int.hh>
#include <gecode/set.hh>

namespace Gecode::Cutset {

/// Removing the chosen edges leaves exactly `k` components in all, and each of them joins two.
///
/// It contracts the edges that are kept, and reasons on the fewest and the most components that
/// the others allow, in almost linear time. Throws Int::OutOfLimits if `k` is below 1.
void bond(Home home, const Graph& graph, int k, const BoolVarArgs& edges);
void bond(Home home, const Graph& graph, int k, SetVar edges);

/// The paper's circuit-cocircuit search. While a chosen edge lies on a cycle that has no other, it
/// branches along the shortest such cycle, and cuts first.
void branch_on_bond(Home home, const Graph& graph, const BoolVarArgs& edges);
void branch_on_bond(Home home, const Graph& graph, SetVar edges);

}  // namespace Gecode::Cutset
