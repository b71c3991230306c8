#include "tests/support/harness.hh"

#include <gtest/gtest.h>

#include <algorithm>
#include <gecode/search.hh>
#include <memory>
#include <numeric>
#include <sstream>

namespace tests {
namespace {

enum class Form { booleans, set, integers };
/// An assignment, followed by its cost.
using Solution = std::vector<int>;

/// What else is posted, and how the search runs.
struct Situation {
  struct Literal {
    int variable;
    int value;
  };

  Situation(const Subject& subject, Form form, const std::vector<Solution>& all, Random& random,
            bool plain)
      : same_as(subject.size), branching_seed(random.below(1000) + 1) {
    std::iota(same_as.begin(), same_as.end(), 0);
    if (plain || subject.size == 0) return;
    // Most side constraints are made to agree with one solution, so that some solutions remain.
    const Solution* guide =
        all.empty() || random.below(8) == 0 ? nullptr : &all[random.below(std::ssize(all))];
    const auto literal = [&](bool agreeing) {
      const int variable = random.below(subject.size);
      return Literal{variable,
                     guide && agreeing ? (*guide)[variable] : random.below(subject.values)};
    };
    const int fixed_count = random.below(6) == 0 ? 4 * subject.size : random.below(4);
    for (int i = 0; i < fixed_count; ++i) fixed.push_back(literal(true));
    for (int i = random.below(4); i > 0; --i)
      implications.emplace_back(literal(false), literal(true));
    for (int i = form != Form::set && subject.may_repeat ? random.below(3) : 0; i > 0; --i) {
      const auto [first, second] =
          std::minmax({random.below(subject.size), random.below(subject.size)});
      if (!guide || (*guide)[first] == (*guide)[second]) same_as[second] = first;
    }
    if (subject.has_cost && guide) limit_cost(guide->back(), random);
    search.c_d = std::array{1, 2, 1000}[random.below(3)];
    search.a_d = std::array{1, 1000}[random.below(2)];
    search.threads = random.below(16) == 0 ? 2 : 1;
  }

  void limit_cost(std::int64_t around, Random& random) {
    const auto near = [&](int sign) {
      return static_cast<int>(std::clamp<std::int64_t>(around + sign * random.below(3),
                                                       Int::Limits::min, Int::Limits::max));
    };
    if (random.below(4) > 0) max_cost = near(1);
    if (random.below(3) == 0) min_cost = near(-1);
  }

  bool admits(const Solution& solution) const {
    const auto holds = [&](Literal literal) { return solution[literal.variable] == literal.value; };
    for (std::size_t variable = 0; variable < same_as.size(); ++variable)
      if (solution[variable] != solution[same_as[variable]]) return false;
    for (const auto& [condition, consequence] : implications)
      if (holds(condition) && !holds(consequence)) return false;
    return std::ranges::all_of(fixed, holds) && min_cost <= solution.back() &&
           solution.back() <= max_cost;
  }

  std::vector<int> same_as;
  std::vector<Literal> fixed;
  std::vector<std::pair<Literal, Literal>> implications;
  int min_cost = Int::Limits::min;
  int max_cost = Int::Limits::max;
  unsigned int branching_seed;
  Search::Options search;
};

class HarnessModel : public IntMinimizeSpace {
 public:
  HarnessModel(const Subject& subject, Form form, const Situation& situation)
      : x_(*this, subject.size, 0, subject.values - 1),
        cost_(*this, subject.has_cost ? situation.min_cost : 0,
              subject.has_cost ? situation.max_cost : 0) {
    for (int i = 0; i < x_.size(); ++i) x_[i] = x_[situation.same_as[i]];
    for (auto [variable, value] : situation.fixed) rel(*this, x_[variable], IRT_EQ, value);
    for (auto [condition, consequence] : situation.implications)
      rel(*this, (x_[condition.variable] == condition.value) >>
                     (x_[consequence.variable] == consequence.value));
    if (form == Form::integers) subject.post_integers(*this, x_, cost_);
    if (form == Form::booleans) subject.post_booleans(*this, booleans(situation), cost_);
    if (form == Form::set) post_on_set(subject, booleans(situation));
    // The cost is not branched on: the constraint must assign it.
    // Gecode's own random variable selection leaks its generator.
    Random random(situation.branching_seed);
    IntVarArgs order = x_;
    random.shuffle(order);
    for (const IntVar& variable : order)
      branch(*this, variable, random.below(2) == 0 ? INT_VAL_MIN() : INT_VAL_MAX());
  }

  HarnessModel(HarnessModel& other) : IntMinimizeSpace(other) {
    x_.update(*this, other.x_);
    cost_.update(*this, other.cost_);
  }
  Space* copy() override { return new HarnessModel(*this); }
  IntVar cost() const override { return cost_; }

  Solution solution() const {
    Solution values;
    for (const IntVar& variable : x_) values.push_back(variable.val());
    values.push_back(cost_.val());
    return values;
  }

 private:
  BoolVarArgs booleans(const Situation& situation) {
    BoolVarArgs members;
    for (int i = 0; i < x_.size(); ++i)
      members << (situation.same_as[i] == i ? channel(*this, x_[i])
                                            : BoolVar(members[situation.same_as[i]]));
    return members;
  }

  // The set starts out too wide. Were it not restricted to the ids, solutions would repeat.
  void post_on_set(const Subject& subject, const BoolVarArgs& members) {
    const SetVar set(*this, IntSet::empty, -1, members.size());
    for (int id = 0; id < members.size(); ++id) dom(*this, set, SRT_SUP, id, members[id]);
    subject.post_set(*this, set, cost_);
    branch(*this, set, SET_VAL_MAX_INC());
  }

  IntVarArray x_;
  IntVar cost_;
};

std::vector<Solution> brute_force_solutions(const Subject& subject) {
  std::vector<Solution> solutions;
  Assignment values(subject.size, 0);
  while (true) {
    if (const Verdict cost = subject.brute_force(values);
        cost && Int::Limits::valid(static_cast<long long>(*cost)))
      solutions.emplace_back(values).push_back(static_cast<int>(*cost));
    int at = subject.size - 1;
    for (; at >= 0 && values[at] == subject.values - 1; --at) values[at] = 0;
    if (at < 0) return solutions;
    ++values[at];
  }
}

template <template <class> class Engine>
std::vector<Solution> solutions_by(const Subject& subject, Form form, const Situation& situation) {
  HarnessModel root(subject, form, situation);
  Engine<HarnessModel> engine(&root, situation.search);
  std::vector<Solution> solutions;
  while (const std::unique_ptr<HarnessModel> next{engine.next()})
    solutions.push_back(next->solution());
  return solutions;
}

void check_situation(const Subject& subject, Form form, const std::vector<Solution>& all,
                     const Situation& situation) {
  std::vector<Solution> expected;
  std::ranges::copy_if(all, std::back_inserter(expected),
                       [&](const Solution& solution) { return situation.admits(solution); });
  std::vector<Solution> found = solutions_by<DFS>(subject, form, situation);
  std::ranges::sort(found);
  ASSERT_EQ(found, expected);
  if (!subject.has_cost || expected.empty()) return;
  const auto cost = [](const Solution& solution) { return solution.back(); };
  const std::vector<Solution> improving = solutions_by<BAB>(subject, form, situation);
  ASSERT_FALSE(improving.empty());
  ASSERT_EQ(cost(std::ranges::min(improving, {}, cost)),
            cost(std::ranges::min(expected, {}, cost)));
}

}  // namespace

void expect_matches_brute_force(int seeds, const std::function<Subject(Random&)>& make) {
  constexpr int kSituations = 4;
  int solvable = 0;
  for (int seed = 0; seed < seeds; ++seed) {
    Random random(seed);
    const Subject subject = make(random);
    const std::vector<Solution> all = brute_force_solutions(subject);
    solvable += all.empty() ? 0 : 1;
    std::vector<Form> forms;
    if (subject.post_booleans) forms.push_back(Form::booleans);
    if (subject.post_set) forms.push_back(Form::set);
    if (subject.post_integers) forms.push_back(Form::integers);
    ASSERT_FALSE(forms.empty());
    for (int round = 0; round < kSituations * std::ssize(forms); ++round) {
      SCOPED_TRACE("seed " + std::to_string(seed) + ", round " + std::to_string(round));
      const Form form = forms[round / kSituations];
      const Situation situation(subject, form, all, random, round % kSituations == 0);
      ASSERT_NO_FATAL_FAILURE(check_situation(subject, form, all, situation));
    }
  }
  EXPECT_GE(solvable, seeds / 4) << "too few instances have a solution to lose";
}

Scratch::Scratch(const std::string& start, int max_cost)
    : x(*this, static_cast<int>(start.size()), 0, 1), cost(*this, Int::Limits::min, max_cost) {
  for (int i = 0; i < x.size(); ++i)
    if (start[i] != '?') rel(*this, x[i], IRT_EQ, start[i] - '0');
}

Scratch::Scratch(Scratch& other) : Space(other) {
  x.update(*this, other.x);
  cost.update(*this, other.cost);
}

std::string Scratch::propagated() {
  if (status() == SS_FAILED) return "failed";
  std::string text;
  for (const BoolVar& variable : x) text += variable.none() ? "?" : std::to_string(variable.val());
  return text;
}

std::string Scratch::descend() {
  if (status() != SS_BRANCH) return "no choice";
  const std::unique_ptr<const Choice> next(choice());
  std::ostringstream text;
  print(*next, 0, text);
  commit(*next, 0);
  return text.str();
}

Verdict Scratch::minimum(int threads) {
  Search::Options options;
  options.threads = threads;
  const std::unique_ptr<Scratch> best(bab(this, options));
  return best ? Verdict(best->cost.val()) : std::nullopt;
}

void Scratch::constrain(const Space& best) {
  rel(*this, cost, IRT_LE, static_cast<const Scratch&>(best).cost.val());
}

}  // namespace tests
