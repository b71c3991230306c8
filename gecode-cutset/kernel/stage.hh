#pragma once

#include <gecode/kernel.hh>

namespace Gecode::Cutset::detail {

/// When a propagator runs. All of ours look at a whole graph, so whatever their complexity, they
/// wait for the constraints that see only a few variables.
enum class Stage { channel, structure, bound, linear_program };

inline PropCost cost_of(Stage stage) {
  // The size is not the true one, because Gecode moves small propagators to the front.
  constexpr int kLarge = 4;
  switch (stage) {
    case Stage::channel:
      return PropCost::quadratic(PropCost::LO, kLarge);
    case Stage::structure:
      return PropCost::quadratic(PropCost::HI, kLarge);
    case Stage::bound:
      return PropCost::cubic(PropCost::HI, kLarge);
    default:
      return PropCost::crazy(PropCost::HI, kLarge);
  }
}

}  // namespace Gecode::Cutset::detail
