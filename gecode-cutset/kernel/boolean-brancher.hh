#pragma once

#include <memory>
#include <ostream>
#include <utility>

#include "gecode-cutset/kernel/views.hh"

namespace Gecode::Cutset::detail {

class BranchChoice : public Choice {
 public:
  BranchChoice(const Brancher& brancher, Branch branch) : Choice(brancher, 2), branch_(branch) {}

  int id() const { return branch_.id; }
  int value(unsigned int alternative) const {
    return alternative == 0 ? branch_.value : 1 - branch_.value;
  }

  void archive(Archive& archive) const override {
    Choice::archive(archive);
    archive << branch_.id << branch_.value;
  }

 private:
  Branch branch_;
};

/// The no-good literal "this view has this value".
NGL* equality_literal(Space& home, Int::BoolView view, int value);

/// Branches on Booleans until all are assigned.
///
/// `Strategy` is a plain C++ value that is copied with the space. Its member
/// `Branch select(const Space&, const BoolViews&)` picks an open view.
///
/// Assigned views are kept. A warm-started bound may prune differently when a choice is replayed,
/// so `commit` can meet a view that is assigned already, and must then check its value.
template <class Strategy>
class BooleanBrancher : public Brancher {
 public:
  BooleanBrancher(Home home, const BoolVarArgs& variables, Strategy strategy)
      : Brancher(home), views_(home, variables), strategy_(std::move(strategy)) {
    home.notice(*this, AP_DISPOSE);
  }

  BooleanBrancher(Space& home, BooleanBrancher& other)
      : Brancher(home, other), strategy_(other.strategy_), first_open_(other.first_open_) {
    views_.update(home, other.views_);
  }

  Actor* copy(Space& home) override { return new (home) BooleanBrancher(home, *this); }

  size_t dispose(Space& home) override {
    home.ignore(*this, AP_DISPOSE);
    std::destroy_at(&strategy_);
    Brancher::dispose(home);
    return sizeof(*this);
  }

  bool status(const Space& /*home*/) const override {
    while (first_open_ < views_.size() && views_[first_open_].assigned()) ++first_open_;
    return first_open_ < views_.size();
  }

  const Choice* choice(Space& home) override {
    return new BranchChoice(*this, strategy_.select(home, views_));
  }

  const Choice* choice(const Space& /*home*/, Archive& archive) override {
    Branch branch{};
    archive >> branch.id >> branch.value;
    return new BranchChoice(*this, branch);
  }

  ExecStatus commit(Space& home, const Choice& choice, unsigned int alternative) override {
    const auto& branch = static_cast<const BranchChoice&>(choice);
    GECODE_ME_CHECK(views_[branch.id()].eq(home, branch.value(alternative)));
    return ES_OK;
  }

  NGL* ngl(Space& home, const Choice& choice, unsigned int alternative) const override {
    const auto& branch = static_cast<const BranchChoice&>(choice);
    return alternative == 0 ? equality_literal(home, views_[branch.id()], branch.value(0))
                            : nullptr;
  }

  void print(const Space& /*home*/, const Choice& choice, unsigned int alternative,
             std::ostream& out) const override {
    const auto& branch = static_cast<const BranchChoice&>(choice);
    out << "var[" << branch.id() << "] = " << branch.value(alternative);
  }

 private:
  BoolViews views_;
  Strategy strategy_;
  mutable int first_open_ = 0;
};

template <class Strategy>
void post_brancher(Home home, const BoolVarArgs& variables, Strategy strategy) {
  if (!home.failed()) new (home) BooleanBrancher<Strategy>(home, variables, std::move(strategy));
}

}  // namespace Gecode::Cutset::detail
