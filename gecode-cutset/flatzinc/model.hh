#pragma once

#include <gecode/flatzinc.hh>
#include <memory>
#include <string>
#include <vector>

#include "gecode-cutset/flatzinc/structure.hh"

namespace Gecode::Cutset::flatzinc {

/// The root space. Its clones are plain FlatZinc spaces.
struct Model : FlatZinc::FlatZincSpace {
  explicit Model(Rnd& random) : FlatZincSpace(random) {}

  Facts facts;
  std::vector<std::unique_ptr<Structure>> structures;
};

/// Reads a FlatZinc file, or standard input for `-`, and posts its constraints.
/// Throws FlatZinc::Error or std::invalid_argument if it is no valid model.
std::unique_ptr<Model> read_model(const std::string& file, FlatZinc::Printer& printer, Rnd& random);

}  // namespace Gecode::Cutset::flatzinc
