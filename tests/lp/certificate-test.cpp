#include "gecode-cutset/lp/certificate.hh"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/small-graphs.hh"

namespace tests {
namespace {

using Cutset::detail::Certificate;
using Cutset::detail::Decision;
using Cutset::detail::Row;

double wild_dual(Random& random) {
  const std::array specials{std::nan(""), HUGE_VAL, -HUGE_VAL, 1e300, 0.0};
  if (random.below(20) == 0) return specials[random.below(std::ssize(specials))];
  return (random.fraction() - 0.3) * std::pow(10.0, random.below(22) - 4);
}

TEST(Certificate, HoldsForAnyDualsAtAll) {
  const std::vector<int> variables{0, 1, 2, 3, 4};
  int certified = 0;
  for (int seed = 0; seed < 20'000; ++seed) {
    Random random(seed);
    const std::vector<int> costs = random_weights(random, 5);
    // The rows and the decisions are made to hold at one point.
    Assignment point;
    std::vector<Decision> decisions;
    while (point.size() < variables.size()) {
      point.push_back(random.below(2));
      decisions.push_back(random.below(3) == 0 ? static_cast<Decision>(point.back())
                                               : Decision::open);
    }
    std::array<Row, 3> rows{};
    for (Row& row : rows) {
      row.exact = random.below(3) == 0;
      row.at_least = row.exact ? 0 : -random.below(2);
      for (int variable : variables) {
        row.terms.push_back({variable, random.below(5) - 2});
        row.at_least += row.terms.back().coefficient * point[variable];
      }
    }
    const std::array<const Row*, 3> listed{rows.data(), &rows[1], &rows[2]};
    const std::array duals{wild_dual(random), wild_dual(random), wild_dual(random)};
    const auto certificate = Certificate::from(listed, duals, costs, variables, decisions);
    if (!certificate) continue;
    ++certified;
    ASSERT_LE(certificate->bound(), weight_of(costs, point, 1)) << seed;
    for (const auto& variable : certificate->open)
      ASSERT_TRUE((variable.reduced_cost < 0) == (point[variable.id] == 1) ||
                  certificate->bound_against(variable) <= weight_of(costs, point, 1))
          << seed;
  }
  EXPECT_GT(certified, 10'000);
}

}  // namespace
}  // namespace tests
