#pragma once

#include <vector>

#include "gecode-cutset/lp/linear-model.hh"

namespace Gecode::Cutset::detail {

/// The {0, 1/2}-cuts of Caprara and Fischetti: half the sum of some rows and bounds, rounded up.
///
/// Each is made of rows that lie close together, which keeps it short.
void separate_zero_half(const LpPoint& point, Random& random, std::vector<Row>& rows);

}  // namespace Gecode::Cutset::detail
