#include "gecode-cutset/kernel/membership.hh"

#include <numeric>

#include "gecode-cutset/kernel/boolean-propagator.hh"

namespace Gecode::Cutset::detail {
namespace {

/// Presents increasing ids as the ranges that a set view takes.
Iter::Values::ToRanges<Iter::Values::Array> as_ranges(std::vector<int>& ids) {
  Iter::Values::Array values(ids.data(), static_cast<int>(ids.size()));
  return {values};
}

/// Keeps a set equal to its Booleans. The state is the id of each open Boolean.
///
/// Gecode's own channel updates the set one element at a time, which takes quadratic time, and in
/// 6.2.0 it is wrong for a set that is already assigned.
class Membership : public BooleanPropagator<std::vector<int>> {
 public:
  Membership(Home home, const BoolVarArgs& members, SetVar set, std::vector<int> ids)
      : BooleanPropagator(home, Stage::channel, members, std::move(ids)), set_(set) {
    set_.subscribe(home, *this, Set::PC_SET_ANY);
  }

  Membership(Space& home, Membership& other) : BooleanPropagator(home, other) {
    set_.update(home, other.set_);
  }

  Actor* copy(Space& home) override { return new (home) Membership(home, *this); }

  size_t dispose(Space& home) override {
    set_.cancel(home, *this, Set::PC_SET_ANY);
    BooleanPropagator::dispose(home);
    return sizeof(*this);
  }

  ExecStatus propagate(Space& home, const ModEventDelta& /*delta*/) override {
    GECODE_ES_CHECK(update_set(home));
    if (set_.unknownSize() != static_cast<unsigned int>(views_.size())) {
      GECODE_ES_CHECK(update_booleans(home));
      GECODE_ES_CHECK(update_set(home));
    }
    return views_.size() == 0 ? home.ES_SUBSUMED(*this) : ES_FIX;
  }

 private:
  ExecStatus update_set(Space& home) {
    const auto decisions = drop_assigned_views();
    if (decisions.empty()) return ES_OK;
    Deductions ids;
    int kept = 0;
    for (int position = 0; position < std::ssize(decisions); ++position) {
      if (decisions[position] == Decision::open)
        state_[kept++] = state_[position];
      else
        (decisions[position] == Decision::chosen ? ids.chosen : ids.removed)
            .push_back(state_[position]);
    }
    state_.resize(kept);
    auto chosen = as_ranges(ids.chosen);
    GECODE_ME_CHECK(set_.includeI(home, chosen));
    auto removed = as_ranges(ids.removed);
    GECODE_ME_CHECK(set_.excludeI(home, removed));
    return ES_OK;
  }

  ExecStatus update_booleans(Space& home) {
    Set::GlbRanges<Set::SetView> certain(set_);
    Set::LubRanges<Set::SetView> possible(set_);
    for (int position = 0; position < views_.size(); ++position) {
      const int id = state_[position];
      while (certain() && certain.max() < id) ++certain;
      while (possible() && possible.max() < id) ++possible;
      if (certain() && certain.min() <= id) GECODE_ME_CHECK(views_[position].one(home));
      if (!possible() || possible.min() > id) GECODE_ME_CHECK(views_[position].zero(home));
    }
    return ES_OK;
  }

  Set::SetView set_;
};

}  // namespace

BoolVarArgs membership(Home home, SetVar set, int size) {
  BoolVarArgs members(home, size, 0, 1);
  dom(home, set, SRT_SUB, size == 0 ? IntSet::empty : IntSet(0, size - 1));
  if (home.failed()) return members;
  std::vector<int> ids(size);
  std::iota(ids.begin(), ids.end(), 0);
  const PostInfo post_info(home);
  new (home) Membership(home, members, set, std::move(ids));
  return members;
}

}  // namespace Gecode::Cutset::detail
