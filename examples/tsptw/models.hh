/// \file
/// The travelling salesman with time windows: a circuit, beside ordinary Gecode constraints.
#pragma once

#include <gecode-cutset/cutset.hh>
#include <gecode/minimodel.hh>

#include "examples/tsptw/brancher.hh"

namespace examples {

class Tsptw : public Gecode::IntMinimizeSpace {
 public:
  /// With no `seen`, this is the model for stock Gecode.
  Tsptw(const Windows& windows, Beginnings* seen)
      : next_(*this, windows.stops), length_(*this, 0, Gecode::Int::Limits::max) {
    using namespace Gecode;
    for (int stop = 0; stop < windows.stops; ++stop)
      next_[stop] = IntVar(*this, IntSet(IntArgs(windows.successors(stop))));
    post_times(windows);
    const IntArgs travel(windows.travel);
    if (seen != nullptr) {
      Cutset::circuit(*this, travel, next_, length_, IPL_DOM);
      branch_from_depot(*this, windows, *seen, next_);
    } else {
      const IntVarArgs step(*this, windows.stops, 0, Int::Limits::max);
      Gecode::circuit(*this, travel, next_, step, length_, IPL_DOM);
      branch(*this, step + next_, INT_VAR_AFC_SIZE_MAX(0.99), INT_VAL_MIN());
    }
  }

  Tsptw(Tsptw& other) : IntMinimizeSpace(other) {
    next_.update(*this, other.next_);
    length_.update(*this, other.length_);
  }
  Space* copy() override { return new Tsptw(*this); }

  Gecode::IntVar cost() const override { return length_; }
  const Gecode::IntVarArray& successors() const { return next_; }

 private:
  void post_times(const Windows& windows) {
    using namespace Gecode;
    IntVarArgs visit;
    for (int stop = 0; stop < windows.stops; ++stop)
      visit << IntVar(*this, windows.earliest[stop], windows.latest[stop]);
    // The tour leaves the depot when it opens, and is back there before it closes.
    IntVarArgs leave = visit;
    leave[0] = IntVar(*this, windows.earliest[0], windows.earliest[0]);
    for (int from = 0; from < windows.stops; ++from)
      for (int to : windows.successors(from))
        rel(*this, (next_[from] == to) >> (visit[to] >= leave[from] + windows.time(from, to)));
    // Implied: of two customers, one comes first.
    for (int a = 1; a < windows.stops; ++a)
      for (int b = 1; b < a; ++b)
        if (windows.may_clash(a, b))
          rel(*this, visit[a] + windows.shortest(a, b) <= visit[b] ||
                         visit[b] + windows.shortest(b, a) <= visit[a]);
  }

  Gecode::IntVarArray next_;
  Gecode::IntVar length_;
};

}  // namespace examples
