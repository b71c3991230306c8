#include "examples/tsptw/brancher.hh"

namespace examples {
namespace {

using Gecode::Space;

/// Takes the step, and then forbids it. With no stop to go to, it fails.
struct Step : Gecode::Choice {
  static constexpr int kNowhere = -1;

  Step(const Gecode::Brancher& brancher, int from, int to)
      : Choice(brancher, to == kNowhere ? 1 : 2), from(from), to(to) {}

  void archive(Gecode::Archive& archive) const override {
    Choice::archive(archive);
    archive << from << to;
  }

  int from;
  int to;
};

class DepotBrancher : public Gecode::Brancher {
 public:
  DepotBrancher(Space& home, const Windows& windows, Beginnings& seen,
                const Gecode::IntVarArgs& successors)
      : Brancher(home), windows_(windows), next_(home, successors), seen_(seen) {}

  DepotBrancher(Space& home, DepotBrancher& other)
      : Brancher(home, other),
        windows_(other.windows_),
        seen_(other.seen_),
        decided_at_(other.decided_at_) {
    next_.update(home, other.next_);
  }

  Actor* copy(Space& home) override { return new (home) DepotBrancher(home, *this); }

  size_t dispose(Space& home) override {
    Brancher::dispose(home);
    return sizeof(*this);
  }

  bool status(const Space& /*home*/) const override { return !next_.assigned(); }

  const Gecode::Choice* choice(Space& /*home*/) override {
    const Beginning beginning = follow_assigned();
    // After a forbidden step the beginning is the same one, and would dominate itself.
    if (beginning.last != decided_at_ &&
        (beginning.strands_a_stop(windows_) || seen_.is_dominated(beginning, true)))
      return new Step(*this, 0, Step::kNowhere);
    const auto urgency = [&](int to) {
      return windows_.time(beginning.last, to) + 0.1 * windows_.latest[to];
    };
    int best = next_[beginning.last].min();
    for (Gecode::Int::ViewValues<Gecode::Int::IntView> to(next_[beginning.last]); to(); ++to)
      if (urgency(to.val()) < urgency(best)) best = to.val();
    return new Step(*this, beginning.last, best);
  }

  const Gecode::Choice* choice(const Space& /*home*/, Gecode::Archive& archive) override {
    int from = 0;
    int to = 0;
    archive >> from >> to;
    return new Step(*this, from, to);
  }

  Gecode::ExecStatus commit(Space& home, const Gecode::Choice& choice,
                            unsigned int alternative) override {
    const auto& step = static_cast<const Step&>(choice);
    if (step.to == Step::kNowhere) return Gecode::ES_FAILED;
    decided_at_ = step.from;
    GECODE_ME_CHECK(alternative == 0 ? next_[step.from].eq(home, step.to)
                                     : next_[step.from].nq(home, step.to));
    return Gecode::ES_OK;
  }

 private:
  Beginning follow_assigned() const {
    Beginning beginning(windows_);
    while (next_[beginning.last].assigned())
      beginning.extend(windows_, next_[beginning.last].val());
    return beginning;
  }

  const Windows& windows_;
  Gecode::ViewArray<Gecode::Int::IntView> next_;
  Beginnings& seen_;
  int decided_at_ = Step::kNowhere;
};

}  // namespace

void branch_from_depot(Space& home, const Windows& windows, Beginnings& seen,
                       const Gecode::IntVarArgs& successors) {
  if (!home.failed()) new (home) DepotBrancher(home, windows, seen, successors);
}

}  // namespace examples
