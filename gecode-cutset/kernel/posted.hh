#pragma once

#include <gecode/kernel.hh>
#include <vector>

namespace Gecode::Cutset::detail {

std::vector<const Propagator*> posted_propagators(const Space& home);

}  // namespace Gecode::Cutset::detail
