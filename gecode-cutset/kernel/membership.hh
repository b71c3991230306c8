#pragma once

#include <gecode/set.hh>

namespace Gecode::Cutset::detail {

/// Restricts `set` to the ids below `size`, and returns a Boolean for each that tells whether it is
/// in the set. This is how every constraint gets its overload for a set variable.
BoolVarArgs membership(Home home, SetVar set, int size);

}  // namespace Gecode::Cutset::detail
