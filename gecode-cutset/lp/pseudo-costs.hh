#pragma once

#include <array>
#include <optional>
#include <unordered_map>

#include "gecode-cutset/lp/simplex.hh"

namespace Gecode::Cutset::detail {

/// Picks the variable whose two branches raise the bound most. It probes a few at each node, and
/// remembers what it saw to decide which to probe later.
class PseudoCosts {
 public:
  /// `simplex` is at its optimum `point`, and a rise of `gap` would prune.
  std::optional<Branch> choose(const LinearModel& model, Simplex& simplex, const LpPoint& point,
                               double gap);

 private:
  /// The rise for each unit that a variable moves, toward 0 and toward 1.
  struct Record {
    std::array<double, 2> sum{};
    int count = 0;
  };

  double expected_merit(int variable, double value, double cost, double gap) const;

  std::unordered_map<int, Record> records_;
  Record overall_;
};

}  // namespace Gecode::Cutset::detail
