#include "gecode-cutset/lp/pseudo-costs.hh"

#include <algorithm>
#include <cmath>

namespace Gecode::Cutset::detail {
namespace {

/// After this many probes, a variable is taken on its record.
constexpr int kReliableCount = 16;

double merit_of(const std::array<double, 2>& rises, double gap) {
  return std::max(rises[0], gap * 1e-3) * std::max(rises[1], gap * 1e-3);
}

}  // namespace

double PseudoCosts::expected_merit(int variable, double value, double cost, double gap) const {
  if (overall_.count == 0) return value * (1 - value) * (std::abs(cost) + 1);
  const auto known = records_.find(variable);
  const Record& record = known == records_.end() ? overall_ : known->second;
  // A variable that was seldom probed gets the benefit of the doubt.
  const double doubt = known == records_.end() ? 2 : 1 + 1.0 / (1 + record.count);
  return doubt * merit_of({record.sum[0] / record.count * value,
                           record.sum[1] / record.count * (1 - value)},
                          gap);
}

std::optional<Branch> PseudoCosts::choose(const LinearModel& model, Simplex& simplex,
                                          const LpPoint& point, double gap) {
  struct Candidate {
    double merit;
    int variable;
  };
  std::vector<Candidate> candidates;
  for (int variable : point.support) {
    const double value = point.values[variable];
    if (value == 1) continue;
    candidates.push_back({expected_merit(variable, value, model.costs[variable], gap), variable});
  }
  if (candidates.empty()) return std::nullopt;
  std::ranges::stable_sort(candidates, std::greater(), &Candidate::merit);
  std::vector<int> probed;
  for (const Candidate& candidate : candidates)
    if (std::ssize(probed) < model.policy.probes * (overall_.count == 0 ? 3 : 1))
      probed.push_back(candidate.variable);
  if (probed.empty() ||
      (records_.contains(probed[0]) && records_[probed[0]].count >= kReliableCount))
    return Branch{candidates[0].variable, point.values[candidates[0].variable] >= 0.5 ? 1 : 0};

  auto rises = simplex.probe(probed, model.policy.probe_pivots);
  std::size_t best = 0;
  for (std::size_t at = 0; at < probed.size(); ++at) {
    const double value = point.values[probed[at]];
    for (double& rise : rises[at]) rise = rise < gap ? std::max(rise, 0.0) : gap;
    for (Record* record : {&records_[probed[at]], &overall_}) {
      record->sum[0] += rises[at][0] / value;
      record->sum[1] += rises[at][1] / (1 - value);
      ++record->count;
    }
    if (merit_of(rises[at], gap) > merit_of(rises[best], gap)) best = at;
  }
  return Branch{probed[best], rises[best][1] <= rises[best][0] ? 1 : 0};
}

}  // namespace Gecode::Cutset::detail
