#include "gecode-cutset/flatzinc/tour-costs.hh"

#include <algorithm>
#include <numeric>
#include <set>

namespace Gecode::Cutset::flatzinc {
namespace {

/// A variable whose value follows from the successor of `from`.
struct Step {
  int from;
  /// By the successor's index. An entry for a successor that is in no solution means nothing.
  std::vector<int> values;
};

/// All variables that follow from one open successor, through lookups and shifts.
class Steps {
 public:
  Steps(const Facts& facts, const IntVarArgs& successors, int offset) {
    std::vector<int> values(successors.size());
    std::iota(values.begin(), values.end(), offset);
    for (int from = 0; from < successors.size(); ++from)
      if (!successors[from].assigned()) steps_[key_of(successors[from])] = {from, values};
    open_ = steps_.size();
    // Enough for an index that is shifted twice, and a value that is scaled.
    constexpr int kRounds = 3;
    for (int round = 0; round < kRounds; ++round) {
      for (const Facts::Linear& sum : facts.linears) follow(sum);
      for (const Facts::Lookup& lookup : facts.lookups)
        derive(lookup.index, lookup.value, [&](int index) {
          return lookup.table[std::clamp(index, 0, lookup.table.size() - 1)];
        });
    }
  }

  const Step* find(const IntVar& variable) const {
    const auto found = steps_.find(key_of(variable));
    return found == steps_.end() ? nullptr : &found->second;
  }

  bool cover_most_successors(const IntVarArgs& variables) const {
    std::set<int> covered;
    for (const IntVar& variable : variables)
      if (const Step* step = find(variable)) covered.insert(step->from);
    return covered.size() >= 3 && 2 * covered.size() > open_;
  }

 private:
  void follow(const Facts::Linear& sum) {
    if (sum.relation != IRT_EQ || sum.variables.size() != 2) return;
    for (int known : {0, 1}) {
      const long long factor = sum.coefficients[known];
      const int unit = sum.coefficients[1 - known];
      if (std::abs(unit) == 1)
        derive(sum.variables[known], sum.variables[1 - known],
               [&](int value) { return unit * (sum.constant - factor * value); });
    }
  }

  template <class Function>
  void derive(const IntVar& source, const IntVar& target, const Function& function) {
    if (find(source) == nullptr || find(target) != nullptr) return;
    Step step = *find(source);
    for (int& value : step.values)
      value = static_cast<int>(std::clamp<long long>(function(value), target.min(), target.max()));
    steps_[key_of(target)] = std::move(step);
  }

  std::unordered_map<VariableKey, Step> steps_;
  std::size_t open_;
};

/// A linear constraint as: the tour's cost under a matrix, plus other terms, against a constant.
class TourSum {
 public:
  TourSum(const Facts::Linear& sum, int sign, const Steps& steps, const IntVarArgs& successors,
          int offset)
      : successors_(successors),
        offset_(offset),
        size_(successors.size()),
        matrix_(static_cast<std::size_t>(size_) * size_),
        relation_(sum.relation),
        constant_(sign * sum.constant) {
    for (int term = 0; term < sum.variables.size(); ++term) {
      const int coefficient = sign * sum.coefficients[term];
      if (const Step* step = steps.find(sum.variables[term])) {
        for (int to = 0; to < size_; ++to) add(step->from, to, coefficient, step->values[to]);
      } else {
        coefficients_ << coefficient;
        others_ << sum.variables[term];
      }
    }
    mirror_unused_entries();
  }

  /// There is none if a number is too large for Gecode.
  std::optional<Cost> post(Space& home) const {
    const auto [least, most] = cost_range();
    if (!fits_ || !Int::Limits::valid(constant_) || least < Int::Limits::min ||
        most > Int::Limits::max || least > most)
      return std::nullopt;
    const IntVar total(home, static_cast<int>(least), static_cast<int>(most));
    linear(home, coefficients_ + 1, others_ + total, relation_, static_cast<int>(constant_));
    return Cost{IntArgs(matrix_), total};
  }

 private:
  bool is_open(int from, int to) const {
    return !successors_[from].assigned() && successors_[from].in(to + offset_);
  }

  void add(int from, int to, long long coefficient, int value) {
    const long long entry = matrix_[from * size_ + to] + coefficient * value;
    if (Int::Limits::valid(entry))
      matrix_[from * size_ + to] = static_cast<int>(entry);
    else if (is_open(from, to))
      fits_ = false;
  }

  /// MiniZinc folds the row of a fixed successor into the constant. The bounds are much faster on a
  /// symmetric matrix, so each entry that is no longer a choice copies its mirror image.
  void mirror_unused_entries() {
    for (int from = 0; from < size_; ++from) {
      for (int to = 0; to < size_; ++to)
        if (!is_open(from, to))
          matrix_[from * size_ + to] = is_open(to, from) ? matrix_[to * size_ + from] : 0;
      if (successors_[from].assigned())
        constant_ += matrix_[from * size_ + successors_[from].val() - offset_];
    }
  }

  /// Doubles cannot overflow here, and are exact within Gecode's limits.
  std::pair<double, double> cost_range() const {
    double least = 0;
    double most = 0;
    for (int from = 0; from < size_; ++from) {
      std::vector<int> row;
      for (IntVarValues to(successors_[from]); to(); ++to)
        row.push_back(matrix_[from * size_ + to.val() - offset_]);
      least += std::ranges::min(row);
      most += std::ranges::max(row);
    }
    // A large cost for a missing road is common, in a model whose total has a modest domain.
    if (others_.size() == 1 && std::abs(coefficients_[0]) == 1) {
      const int least_other = coefficients_[0] > 0 ? others_[0].min() : -others_[0].max();
      most = std::min(most, static_cast<double>(constant_ - least_other));
    }
    return {least, most};
  }

  const IntVarArgs& successors_;
  int offset_;
  int size_;
  std::vector<int> matrix_;
  bool fits_ = true;
  IntArgs coefficients_;
  IntVarArgs others_;
  IntRelType relation_;
  long long constant_;
};

/// The objective's coefficient in the sum as if it were minimised, or 0.
int objective_coefficient(const Facts::Linear& sum, const Facts& facts) {
  for (int term = 0; facts.objective && term < sum.variables.size(); ++term)
    if (key_of(sum.variables[term]) == facts.objective->variable)
      return facts.objective->minimised ? sum.coefficients[term] : -sum.coefficients[term];
  return 0;
}

/// Our bounds are lower bounds, so an equation is turned until its tour should be cheap.
int orientation(const Facts::Linear& sum, const Facts& facts, const Steps& steps) {
  if (sum.relation != IRT_EQ) return 1;
  if (const int objective = objective_coefficient(sum, facts)) return objective < 0 ? 1 : -1;
  int term = 0;
  while (steps.find(sum.variables[term]) == nullptr) ++term;
  return sum.coefficients[term] > 0 ? 1 : -1;
}

}  // namespace

std::vector<Cost> find_tour_costs(Space& home, const Facts& facts, const IntVarArgs& successors,
                                  int offset) {
  const Steps steps(facts, successors, offset);
  std::vector<Cost> costs;
  for (const Facts::Linear& sum : facts.linears) {
    if (home.failed() || !steps.cover_most_successors(sum.variables)) continue;
    const TourSum tour_sum(sum, orientation(sum, facts, steps), steps, successors, offset);
    if (const auto cost = tour_sum.post(home))
      costs.insert(objective_coefficient(sum, facts) != 0 ? costs.begin() : costs.end(), *cost);
  }
  return costs;
}

}  // namespace Gecode::Cutset::flatzinc
