/// \file
/// Connected parts with the heaviest cut between them, or the lightest.
#pragma once

#include <gecode-cutset/cutset.hh>
#include <gecode/minimodel.hh>

#include "examples/partition/labels.hh"

namespace examples {

using Gecode::Cutset::PartitionProblem;

class Districts : public Gecode::Space {
 public:
  Districts(const PartitionProblem& problem, bool decomposed)
      : part_(*this, problem.graph.vertex_count(), 0, problem.parts - 1),
        cut_(*this, Gecode::Int::Limits::min, Gecode::Int::Limits::max),
        minimise_(problem.minimise) {
    using namespace Gecode;
    const IntArgs weights(problem.weights.begin(), problem.weights.end());
    if (decomposed) {
      const BoolVarArgs cut = decompose_partition(*this, problem.graph, problem.parts, part_);
      linear(*this, weights, cut, IRT_EQ, cut_);
      branch(*this, part_, INT_VAR_DEGREE_SIZE_MAX(), minimise_ ? INT_VAL_MIN() : INT_VAL_MAX());
    } else {
      connected_partition(*this, problem.graph, weights, problem.parts, part_, cut_);
      branch_on_parts(*this, problem.graph, part_, {.minimise = minimise_, .break_symmetry = true});
    }
    if (!problem.populations.empty())
      binpacking(
          *this,
          IntVarArgs(*this, problem.parts, problem.least_population, problem.most_population),
          part_, IntArgs(problem.populations));
  }

  Districts(Districts& other) : Space(other), minimise_(other.minimise_) {
    part_.update(*this, other.part_);
    cut_.update(*this, other.cut_);
  }
  Space* copy() override { return new Districts(*this); }

  void beat(int cut) { rel(*this, cut_, minimise_ ? Gecode::IRT_LE : Gecode::IRT_GR, cut); }
  void constrain(const Space& best) override {
    beat(static_cast<const Districts&>(best).cut_.val());
  }

  /// The best cut that is still possible.
  int bound() const { return minimise_ ? cut_.min() : cut_.max(); }
  std::vector<int> part() const {
    std::vector<int> labels;
    for (const Gecode::IntVar& label : part_) labels.push_back(label.val());
    return labels;
  }

 private:
  Gecode::IntVarArray part_;
  Gecode::IntVar cut_;
  bool minimise_;
};

}  // namespace examples
