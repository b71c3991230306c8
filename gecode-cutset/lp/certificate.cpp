#include "gecode-cutset/lp/certificate.hh"

#include <algorithm>
#include <cmath>

namespace Gecode::Cutset::detail {

std::optional<Certificate> Certificate::from(std::span<const Row* const> rows,
                                             std::span<const double> duals,
                                             std::span<const int> costs,
                                             std::span<const int> variables,
                                             std::span<const Decision> decisions) {
  const auto cost = [&](int variable) { return costs.empty() ? 0 : std::int64_t{costs[variable]}; };
  const auto dual = [&](std::size_t row) {
    return rows[row]->exact || duals[row] > 0 ? duals[row] : 0;
  };

  // No sum below is larger than this, times the unit. 2^61 leaves room for its own rounding.
  double magnitude = 1;
  for (int variable : variables) magnitude += static_cast<double>(std::abs(cost(variable)));
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (dual(row) == 0) continue;
    std::int64_t size = std::abs(rows[row]->at_least);
    for (const Term& term : rows[row]->terms) size += std::abs(term.coefficient);
    magnitude += std::abs(dual(row)) * static_cast<double>(size + 1);
  }
  if (!(magnitude <= 0x1p61)) return std::nullopt;
  Certificate certificate{std::int64_t{1} << std::min(40, std::ilogb(0x1p61 / magnitude)), 0, {}};

  thread_local std::vector<std::int64_t> scratch;
  scratch.resize(std::max(scratch.size(), decisions.size()));
  const std::span<std::int64_t> reduced = scratch;
  for (int variable : variables) reduced[variable] = cost(variable) * certificate.unit;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto multiplier =
        static_cast<std::int64_t>(dual(row) * static_cast<double>(certificate.unit));
    certificate.multipliers.push_back(multiplier);
    if (multiplier == 0) continue;
    certificate.scaled_bound += multiplier * rows[row]->at_least;
    for (const Term& term : rows[row]->terms)
      reduced[term.variable] -= multiplier * term.coefficient;
  }
  for (int variable : variables) {
    if (decisions[variable] == Decision::removed) continue;
    if (decisions[variable] == Decision::open)
      certificate.open.push_back({variable, reduced[variable]});
    if (decisions[variable] == Decision::chosen || reduced[variable] < 0)
      certificate.scaled_bound += reduced[variable];
  }
  return certificate;
}

}  // namespace Gecode::Cutset::detail
