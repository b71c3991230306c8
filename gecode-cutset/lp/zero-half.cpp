#include "gecode-cutset/lp/zero-half.hh"

#include <algorithm>
#include <bitset>
#include <map>
#include <numeric>
#include <cstdlib>

#include "gecode-cutset/graph/buckets.hh"
#include "gecode-cutset/graph/marks.hh"

namespace Gecode::Cutset::detail {
namespace {
double P(const char* n,double d){const char*s=getenv(n);return s?atof(s):d;}
constexpr int kMostRows = 256;
const double kMostSlack = P("SL",0.3);
const double kLeastCutViolation = P("VI",0.1);
const int kLongest = P("LEN",100);
const int kLo=P("LO",16), kHi=P("HI",128), kSeeds=P("SEEDS",300);

/// A set of the rows near one seed.
using RowSet = std::bitset<kMostRows>;

/// A row as far as the parity of a sum needs it. Whole values are folded into `odd_side`.
struct Parity {
  const Row* row;
  double slack;
  bool odd_side;
  std::vector<int> odd_variables;
};

/// Something that weakens the cut by `price` if the sum takes an odd number of its `rows`.
struct Risk {
  double price;
  RowSet rows;
  /// If the risk is the slack of one row, that row.
  const Row* slack_of;
};

Row halved_sum(std::span<const Row* const> rows, std::span<const double> values) {
  std::map<int, int> sum;
  int at_least = 0;
  for (const Row* row : rows) {
    at_least += row->at_least;
    for (const Term& term : row->terms) sum[term.variable] += term.coefficient;
  }
  Row cut;
  for (auto [variable, coefficient] : sum) {
    if (coefficient % 2 != 0) {
      // Adds the nearer bound, x >= 0 or -x >= -1.
      const bool upper = values[variable] > 0.5;
      coefficient += upper ? -1 : 1;
      at_least -= upper ? 1 : 0;
    }
    if (coefficient != 0) cut.terms.push_back({variable, coefficient / 2});
  }
  cut.at_least = (at_least + 1) >> 1;
  return cut;
}

/// Rows whose sum takes an odd number of `odd_sides`, or none. Gaussian elimination rules out the
/// dearest risks first, as far as such a sum remains.
std::vector<const Row*> cheap_odd_sum(std::vector<Risk>& risks, RowSet odd_sides) {
  std::ranges::sort(risks, std::greater(), &Risk::price);
  std::vector<std::pair<std::size_t, RowSet>> basis;
  std::vector<const Row*> sum;
  double price = 0;
  for (Risk& risk : risks) {
    for (const auto& [pivot, rows] : basis)
      if (risk.rows[pivot]) risk.rows ^= rows;
    if (risk.rows.none()) continue;
    if (risk.rows == odd_sides) {
      price += risk.price;
      if (price > 1 - 2 * kLeastCutViolation) return {};
      if (risk.slack_of != nullptr) sum.push_back(risk.slack_of);
      continue;
    }
    std::size_t pivot = risk.rows._Find_first();
    if (odd_sides[pivot]) odd_sides ^= risk.rows;
    basis.emplace_back(pivot, risk.rows);
  }
  return sum;
}

class ZeroHalfFinder {
 public:
  explicit ZeroHalfFinder(const LpPoint& point)
      : values_(point.values), risk_of_(values_.size(), -1) {
    for (const Row* row : point.rows) {
      Parity parity{row, -row->violation(values_), row->at_least % 2 != 0, {}};
      if (parity.slack > kMostSlack || std::ssize(row->terms) > kLongest) continue;
      for (auto [variable, coefficient] : row->terms) {
        if (coefficient % 2 == 0) continue;
        if (values_[variable] > 0.5) parity.odd_side = !parity.odd_side;
        if (price_of(variable) > 0) parity.odd_variables.push_back(variable);
      }
      if (!parity.odd_variables.empty()) parities_.push_back(std::move(parity));
    }
    rows_of_.assign(static_cast<int>(values_.size()), [&](auto add) {
      for (int row = 0; row < row_count(); ++row)
        for (int variable : parities_[row].odd_variables) add(variable, row);
    });
  }

  int row_count() const { return static_cast<int>(parities_.size()); }

  /// Looks among the `count` rows that a breadth-first search from `seed` meets first.
  std::vector<const Row*> sum_near(int seed, int count) {
    std::vector<int> near{seed};
    std::vector<int> variables;
    std::vector<Risk> risks;
    RowSet odd_sides;
    taken_.reset(row_count());
    taken_.mark(seed);
    for (int at = 0; at < std::ssize(near); ++at) {
      const Parity& parity = parities_[near[at]];
      odd_sides[at] = parity.odd_side;
      // Of rows that are equally tight, the farthest is ruled out first.
      risks.push_back({parity.slack + kTolerance * at, RowSet().set(at), parity.row});
      for (int variable : parity.odd_variables) {
        if (risk_of_[variable] < 0) {
          risk_of_[variable] = static_cast<int>(risks.size());
          risks.push_back({price_of(variable), {}, nullptr});
          variables.push_back(variable);
          for (int row : rows_of_[variable])
            if (std::ssize(near) < count && taken_.mark(row)) near.push_back(row);
        }
        risks[risk_of_[variable]].rows.set(at);
      }
    }
    for (int variable : variables) risk_of_[variable] = -1;
    return cheap_odd_sum(risks, odd_sides);
  }

 private:
  double price_of(int variable) const { return std::min(values_[variable], 1 - values_[variable]); }

  std::span<const double> values_;
  std::vector<Parity> parities_;
  Buckets<int> rows_of_;
  std::vector<int> risk_of_;
  Marks taken_;
};

}  // namespace

void separate_zero_half(const LpPoint& point, Random& random, std::vector<Row>& rows) {
  ZeroHalfFinder finder(point);
  for (int trial = 0; trial < std::min(kSeeds, finder.row_count()); ++trial) {
    const int seed = static_cast<int>(random.below(finder.row_count()));
    for (int count = kLo; count <= kHi; count *= 2) {
      const auto sum = finder.sum_near(seed, count);
      if (sum.empty()) continue;
      Row cut = halved_sum(sum, point.values);
      if (std::ssize(cut.terms) <= kLongest) rows.push_back(std::move(cut));
      break;
    }
  }
}

}  // namespace Gecode::Cutset::detail
