#include "examples/tsptw/brancher.hh"

#include <algorithm>

namespace examples {
namespace {

using Gecode::Space;

/// Tries each of some stops as the next one. With none, it fails.
struct Step : Gecode::Choice {
  Step(const Gecode::Brancher& brancher, int from, std::vector<int> targets)
      : Choice(brancher, std::max<unsigned int>(1, targets.size())),
        from(from),
        targets(std::move(targets)) {}

  void archive(Gecode::Archive& archive) const override {
    Choice::archive(archive);
    archive << from << static_cast<int>(targets.size());
    for (int to : targets) archive << to;
  }

  int from;
  std::vector<int> targets;
};

class DepotBrancher : public Gecode::Brancher {
 public:
  DepotBrancher(Space& home, const Windows& windows, Beginnings& seen,
                const Gecode::IntVarArgs& successors)
      : Brancher(home), windows_(windows), next_(home, successors), seen_(seen) {}

  DepotBrancher(Space& home, DepotBrancher& other)
      : Brancher(home, other), windows_(other.windows_), seen_(other.seen_) {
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
    const int from = beginning.last;
    if (!seen_.add(beginning, Beginnings::searched)) return new Step(*this, from, {});
    std::vector<int> targets;
    for (Gecode::Int::ViewValues<Gecode::Int::IntView> to(next_[from]); to(); ++to) {
      Beginning longer = beginning;
      longer.extend(windows_, to.val());
      if (!longer.strands_a_stop(windows_) && !seen_.dominate(longer, Beginnings::searched))
        targets.push_back(to.val());
    }
    std::ranges::stable_sort(
        targets, {}, [&](int to) { return windows_.time(from, to) + 0.1 * windows_.latest[to]; });
    return new Step(*this, from, std::move(targets));
  }

  const Gecode::Choice* choice(const Space& /*home*/, Gecode::Archive& archive) override {
    int from = 0;
    int count = 0;
    archive >> from >> count;
    std::vector<int> targets(count);
    for (int& to : targets) archive >> to;
    return new Step(*this, from, std::move(targets));
  }

  Gecode::ExecStatus commit(Space& home, const Gecode::Choice& choice,
                            unsigned int alternative) override {
    const auto& step = static_cast<const Step&>(choice);
    if (step.targets.empty()) return Gecode::ES_FAILED;
    GECODE_ME_CHECK(next_[step.from].eq(home, step.targets[alternative]));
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
};

}  // namespace

void branch_from_depot(Space& home, const Windows& windows, Beginnings& seen,
                       const Gecode::IntVarArgs& successors) {
  if (!home.failed()) new (home) DepotBrancher(home, windows, seen, successors);
}

}  // namespace examples
