/// \file
/// Random small tour problems, and all their tours.
#pragma once

#include <algorithm>
#include <numeric>

#include "tests/support/small-graphs.hh"

namespace tests {

inline Cities random_cities(Random& random, int count, bool symmetric) {
  const std::vector<int> matrix = random_weights(random, count * count);
  const auto distance = [=](int from, int to) {
    return symmetric && from > to ? matrix[to * count + from] : matrix[from * count + to];
  };
  Pairs fixed = random_pairs(random, count, random.below(2) * random.below(4));
  std::erase_if(fixed, [](auto edge) { return edge.first == edge.second; });
  return {count, distance, symmetric, fixed};
}

/// The length of a tour, or nothing if it is none or leaves out a fixed edge.
inline Verdict tour_length(const Cities& cities, const std::vector<int>& order) {
  std::vector<int> next(cities.count, -1);
  std::int64_t length = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    next.at(order[i]) = order[(i + 1) % order.size()];
    length += cities.distance(order[i], next[order[i]]);
  }
  const auto taken = [&](auto edge) {
    return next[edge.first] == edge.second || (cities.symmetric && next[edge.second] == edge.first);
  };
  return verdict(std::ssize(order) == cities.count && std::ranges::count(next, -1) == 0 &&
                     std::ranges::all_of(cities.fixed_edges, taken),
                 length);
}

/// Shortest first.
inline std::vector<Tour> all_tours(const Cities& cities) {
  std::vector<int> order(cities.count);
  std::iota(order.begin(), order.end(), 0);
  std::vector<Tour> tours;
  do {
    if (const Verdict length = tour_length(cities, order)) tours.push_back({order, *length});
  } while (std::next_permutation(order.begin() + 1, order.end()));
  std::ranges::stable_sort(tours, {}, &Tour::length);
  return tours;
}

}  // namespace tests
