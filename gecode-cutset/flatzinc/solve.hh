#pragma once

#include <ostream>

#include "gecode-cutset/flatzinc/settings.hh"

namespace Gecode::Cutset::flatzinc {

/// Reads the model, searches, and writes the solutions as MiniZinc expects them.
void solve(const Settings& settings, std::ostream& out);

}  // namespace Gecode::Cutset::flatzinc
