#include "gecode-cutset/kernel/adviser.hh"

#include <algorithm>
#include <functional>
#include <vector>

#include "gecode-cutset/kernel/posted.hh"

namespace Gecode::Cutset::detail {

std::vector<const Adviser*> find_advisers(const Space& home, Adviser::Subject subject) {
  std::vector<const Adviser*> advisers;
  for (const Propagator* posted : posted_propagators(home)) {
    const auto* adviser = dynamic_cast<const Adviser*>(posted);
    if (adviser != nullptr && adviser->subject() == subject) advisers.push_back(adviser);
  }
  std::ranges::stable_sort(advisers, std::greater(), &Adviser::authority);
  return advisers;
}

std::optional<Branch> seek_advice(const Space& home, Adviser::Subject subject,
                                  const BoolViews& views) {
  // Two constraints may share a graph but not their variables.
  for (const Adviser* adviser : find_advisers(home, subject))
    if (const auto branch = adviser->suggest();
        branch && branch->id < views.size() && views[branch->id].none())
      return branch;
  return std::nullopt;
}

}  // namespace Gecode::Cutset::detail
