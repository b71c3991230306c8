#include <algorithm>

#include "gecode-cutset/circuit/successors.hh"
#include "gecode-cutset/graph/strong-components.hh"

namespace Gecode::Cutset {
namespace detail {
namespace {

/// Prunes on the promise that the successors are distinct.
class Subcircuit : public NaryPropagator<Int::IntView, Int::PC_INT_DOM> {
 public:
  Subcircuit(Home home, ViewArray<Int::IntView>& successors, int offset)
      : NaryPropagator(home, successors), offset_(offset) {}
  Subcircuit(Space& home, Subcircuit& other)
      : NaryPropagator(home, other), offset_(other.offset_) {}

  Actor* copy(Space& home) override { return new (home) Subcircuit(home, *this); }

  PropCost cost(const Space& /*home*/, const ModEventDelta& /*delta*/) const override {
    return PropCost::quadratic(PropCost::HI, x.size());
  }

  size_t dispose(Space& home) override {
    NaryPropagator::dispose(home);
    return sizeof(*this);
  }

  ExecStatus propagate(Space& home, const ModEventDelta& /*delta*/) override {
    std::vector<std::pair<int, int>> arcs;
    std::vector<int> required;
    for (int from = 0; from < x.size(); ++from) {
      if (!x[from].in(from + offset_)) required.push_back(from);
      for (Int::ViewValues<Int::IntView> to(x[from]); to(); ++to)
        if (to.val() != from + offset_) arcs.emplace_back(from, to.val() - offset_);
    }
    std::vector<std::pair<int, int>> forbidden = closing_too_early(required);
    const std::vector<int> component = strong_components(Digraph(x.size(), arcs));
    for (auto [from, to] : arcs)
      if (component[from] != component[to] ||
          (!required.empty() && component[from] != component[required.front()]))
        forbidden.emplace_back(from, to);
    for (auto [from, to] : forbidden) GECODE_ME_CHECK(x[from].nq(home, to + offset_));
    if (!forbidden.empty()) return ES_NOFIX;
    return x.assigned() ? home.ES_SUBSUMED(*this) : ES_FIX;
  }

 private:
  /// The arcs that would close a path of assigned successors which misses a required index.
  std::vector<std::pair<int, int>> closing_too_early(const std::vector<int>& required) const {
    const auto goes_on = [&](int from) {
      return x[from].assigned() && x[from].val() != from + offset_;
    };
    std::vector<bool> entered(x.size(), false);
    for (int from : required)
      if (goes_on(from)) entered[x[from].val() - offset_] = true;
    std::vector<std::pair<int, int>> arcs;
    for (int first : required) {
      if (entered[first] || !goes_on(first)) continue;
      int last = first;
      std::size_t held = 0;
      for (; goes_on(last) && held < required.size(); ++held) last = x[last].val() - offset_;
      held += x[last].in(last + offset_) ? 0 : 1;
      if (held < required.size() && x[last].in(first + offset_)) arcs.emplace_back(last, first);
    }
    return arcs;
  }

  int offset_;
};

}  // namespace
}  // namespace detail

void subcircuit(Home home, int offset, const IntVarArgs& successors) {
  Int::Limits::check(offset, "Cutset::subcircuit");
  Int::Limits::check(static_cast<long long>(offset) + successors.size(), "Cutset::subcircuit");
  if (successors.size() == 0) return;
  dom(home, successors, offset, offset + successors.size() - 1);
  // Two indices cannot share a successor.
  if (same(successors)) return home.fail();
  distinct(home, successors, IPL_DOM);
  GECODE_POST;
  ViewArray<Int::IntView> views(home, successors);
  new (home) detail::Subcircuit(home, views, offset);
}

void subcircuit(Home home, const IntVarArgs& successors) {
  subcircuit(home, 0, successors);
}

}  // namespace Gecode::Cutset
