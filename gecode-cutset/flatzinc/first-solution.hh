#pragma once

#include <memory>

#include "gecode-cutset/flatzinc/limit.hh"
#include "gecode-cutset/flatzinc/model.hh"

namespace Gecode::Cutset::flatzinc {

/// Completes the guesses of the model's structures to a solution of the whole model, by a short
/// search on a copy. There is none if the other constraints resist.
///
/// The model must be propagated, must not have failed, and must have no branchers yet.
std::unique_ptr<FlatZinc::FlatZincSpace> find_first_solution(Model& model,
                                                             FlatZinc::Printer& printer,
                                                             unsigned int seed, const Limit& limit);

}  // namespace Gecode::Cutset::flatzinc
