#include "gecode-cutset/flatzinc/cuts.hh"

namespace Gecode::Cutset::flatzinc {
namespace {

class PartChoice : public Structure {
 public:
  PartChoice(Space& home, const Graph& graph, int k, const IntVarArgs& part, const Cost& cut)
      : problem_{graph, {cut.weights.begin(), cut.weights.end()}, k}, part_(part) {
    connected_partition(home, graph, cut.weights, k, part, cut.total);
  }

  // The objective is taken to grow with the cut. If it does not, only time is lost.
  void study(Space& /*home*/, const Facts& facts) override {
    problem_.minimise = facts.objective && facts.objective->minimised;
  }

  bool has_cost() const override { return true; }

  std::vector<Guess> guesses(const Effort& effort) override {
    constexpr int kSweeps = 1000;
    const std::optional<Partition> partition = find_partition(problem_, kSweeps, effort);
    if (!partition) return {};
    // Models that break the symmetry of the labels mostly want them in order of first use.
    std::unordered_map<int, int> in_order;
    Guess guess;
    for (int vertex = 0; vertex < part_.size(); ++vertex) {
      const int unused = static_cast<int>(in_order.size());
      guess[key_of(part_[vertex])] =
          in_order.try_emplace(partition->part[vertex], unused).first->second;
    }
    return {guess};
  }

  void branch(Space& home, unsigned int /*seed*/) const override {
    branch_on_parts(home, problem_.graph, part_, {.minimise = problem_.minimise});
  }

 private:
  PartitionProblem problem_;
  IntVarArgs part_;
};

class BondChoice : public Structure {
 public:
  BondChoice(Space& home, Graph graph, int k, const BoolVarArgs& edges)
      : graph_(std::move(graph)), edges_(edges) {
    bond(home, graph_, k, edges_);
  }

  void branch(Space& home, unsigned int /*seed*/) const override {
    branch_on_bond(home, graph_, edges_);
  }

 private:
  Graph graph_;
  BoolVarArgs edges_;
};

}  // namespace

std::unique_ptr<Structure> part_choice(Space& home, const Graph& graph, int k,
                                       const IntVarArgs& part, const Cost& cut) {
  return std::make_unique<PartChoice>(home, graph, k, part, cut);
}

std::unique_ptr<Structure> bond_choice(Space& home, const Graph& graph, int k,
                                       const BoolVarArgs& edges) {
  return std::make_unique<BondChoice>(home, graph, k, edges);
}

}  // namespace Gecode::Cutset::flatzinc
