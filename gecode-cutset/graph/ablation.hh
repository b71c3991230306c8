/// \file
/// Lets a benchmark leave out one part of the solver, to measure what that part is worth.
#pragma once

namespace Gecode::Cutset::detail {

enum class Part {
  none,
  kcutset,
  one_tree,
  narrow_parts,
  subtour_cuts,
  blossom_cuts,
  comb_cuts,
  strong_branching,
  merging,
  unrestricted_merging,
  clique_bound,
  cycle_bound,
  presolver,
  linear_program,
  cycle_cuts,
  clique_cuts,
  zero_half_cuts,
  forest_bound,
  turan_bound,
  rival_bound,
};

/// Only benchmarks/without.cpp sets it, before anything else runs.
inline Part left_out = Part::none;

inline bool uses(Part part) {
  return part != left_out;
}

}  // namespace Gecode::Cutset::detail
