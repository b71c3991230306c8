#include "gecode-cutset/flatzinc/first-solution.hh"

#include <algorithm>

namespace Gecode::Cutset::flatzinc {
namespace {

/// Whether a guessed value is imposed, or only tried first.
enum class Trust { impose, prefer };

class ShortSearch : public Search::Stop {
 public:
  explicit ShortSearch(const Limit& limit) : limit_(limit) {}

  bool stop(const Search::Statistics& statistics, const Search::Options& /*options*/) override {
    constexpr unsigned int kMostFailures = 1000;
    return statistics.fail > kMostFailures || limit_.reached();
  }

 private:
  const Limit& limit_;
};

/// The variables of a copy that have a guess, and their values. Guesses name the root's variables.
template <class Arguments, class Array>
std::pair<Arguments, IntArgs> guessed(const Guess& guess, const Array& in_root,
                                      const Array& in_copy) {
  std::pair<Arguments, IntArgs> result;
  for (int at = 0; at < in_root.size(); ++at) {
    if (const auto found = guess.find(key_of(in_root[at])); found != guess.end()) {
      result.first << in_copy[at];
      result.second << found->second;
    }
  }
  return result;
}

void follow_guess(FlatZinc::FlatZincSpace& copy, const Model& model, const Guess& guess,
                  Trust trust) {
  const auto integers = guessed<IntVarArgs>(guess, model.iv, copy.iv);
  const auto booleans = guessed<BoolVarArgs>(guess, model.bv, copy.bv);
  if (trust == Trust::impose) {
    rel(copy, integers.first, IRT_EQ, integers.second);
    rel(copy, booleans.first, IRT_EQ, booleans.second);
    return;
  }
  branch(copy, integers.first, INT_VAR_SIZE_MIN(),
         INT_VAL([values = integers.second](const Space& /*home*/, IntVar variable, int at) {
           return variable.in(values[at]) ? values[at] : variable.min();
         }));
  branch(copy, booleans.first, BOOL_VAR_NONE(),
         BOOL_VAL([values = booleans.second](const Space& /*home*/, BoolVar /*variable*/, int at) {
           return values[at];
         }));
}

/// A clone forgets which variables MiniZinc introduced, and Gecode's default branching needs that.
std::unique_ptr<FlatZinc::FlatZincSpace> copy_to_branch_on(const Model& model) {
  std::unique_ptr<FlatZinc::FlatZincSpace> copy(
      static_cast<FlatZinc::FlatZincSpace*>(model.clone()));
  copy->iv_introduced = model.iv_introduced;
  copy->bv_introduced = model.bv_introduced;
  copy->sv_introduced = model.sv_introduced;
#ifdef GECODE_HAS_FLOAT_VARS
  copy->fv_introduced = model.fv_introduced;
#endif
  return copy;
}

/// The first guesses of all structures together, then their second guesses, and so on.
std::vector<Guess> joint_guesses(Model& model, const Effort& effort) {
  std::vector<std::vector<Guess>> offers;
  std::size_t longest = 0;
  for (const auto& structure : model.structures) {
    if (auto guesses = structure->guesses(effort); !guesses.empty()) {
      longest = std::max(longest, guesses.size());
      offers.push_back(std::move(guesses));
    }
  }
  std::vector<Guess> joint(longest);
  for (std::size_t rank = 0; rank < longest; ++rank) {
    for (const std::vector<Guess>& guesses : offers) {
      const Guess& guess = guesses[std::min(rank, guesses.size() - 1)];
      joint[rank].insert(guess.begin(), guess.end());
    }
  }
  return joint;
}

}  // namespace

std::unique_ptr<FlatZinc::FlatZincSpace> find_first_solution(Model& model,
                                                             FlatZinc::Printer& printer,
                                                             unsigned int seed,
                                                             const Limit& limit) {
  constexpr double kHeuristicsShare = 0.5;
  const std::vector<Guess> guesses =
      joint_guesses(model, {seed, [&limit] { return limit.reached(kHeuristicsShare); }});
  FlatZinc::FlatZincOptions defaults("");
  ShortSearch stop(limit);
  Search::Options options;
  options.stop = &stop;
  for (Trust trust : {Trust::impose, Trust::prefer}) {
    for (const Guess& guess : guesses) {
      const auto copy = copy_to_branch_on(model);
      follow_guess(*copy, model, guess, trust);
      copy->createBranchers(printer, nullptr, defaults, /*ignoreUnknown=*/true);
      if (FlatZinc::FlatZincSpace* solution = dfs(copy.get(), options))
        return std::unique_ptr<FlatZinc::FlatZincSpace>(solution);
    }
  }
  return nullptr;
}

}  // namespace Gecode::Cutset::flatzinc
