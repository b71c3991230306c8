#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "gecode-cutset/graph/random.hh"
#include "gecode-cutset/heuristics/effort.hh"
#include "gecode-cutset/heuristics/lin-kernighan.hh"

namespace Gecode::Cutset::detail {

/// A tour that always goes on to the nearest node that the fixed edges allow.
std::vector<int> nearest_neighbour_tour(const TourNodes& nodes, const NeighbourLists& neighbours,
                                        const Effort& effort);

/// Chained local search: kick the tour with a double bridge, repair it, and keep it if it is good.
class TourSearch {
 public:
  TourSearch(MoveCosts costs, std::vector<int> order, const Effort& effort);

  void run(int kicks);
  std::span<const int> best() const { return excess_ == 0 ? tour_.order() : best_; }

 private:
  std::int64_t kick();
  int wander(int node);

  LinKernighan local_search_;
  ArrayTour tour_;
  Effort effort_;
  Random random_;
  /// How much longer the tour is than the best one, which is in `best_` unless this is 0.
  std::int64_t excess_ = 0;
  std::vector<int> best_;
  int fruitless_kicks_ = 0;
};

}  // namespace Gecode::Cutset::detail
