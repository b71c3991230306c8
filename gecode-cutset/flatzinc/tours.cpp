#include "gecode-cutset/flatzinc/tours.hh"

#include <algorithm>
#include <map>

#include "gecode-cutset/circuit/successor-channel.hh"
#include "gecode-cutset/flatzinc/tour-costs.hh"

namespace Gecode::Cutset::flatzinc {
namespace {

TourPresolver search_for_tour(const Cities& cities, const Effort& effort) {
  TourPresolver presolver(cities, effort);
  presolver.improve(cities.count * std::clamp(cities.count / 5, 5, 50));
  return presolver;
}

/// A distance for a step that is not allowed: more than any detour costs.
int prohibitive_distance(const IntArgs& weights, int cities) {
  const auto [least, most] = std::minmax_element(weights.begin(), weights.end());
  const long long detour = (1LL + *most - *least) * cities;
  return static_cast<int>(std::min<long long>(*most + detour, Int::Limits::max));
}

TourBranching tour_branching(bool has_cost, unsigned int seed) {
  if (has_cost) return {.last_conflict = false, .seed = seed};
  return {.order = EdgeOrder::max_failures, .save_values = true, .seed = seed};
}

class SuccessorTour : public Structure {
 public:
  SuccessorTour(Space& home, int offset, const IntVarArgs& successors, IntPropLevel level)
      : successors_(successors), offset_(offset), size_(successors.size()) {
    // Two indices cannot share a successor. Gecode would throw.
    if (same(successors))
      home.fail();
    else
      Gecode::circuit(home, offset, successors, level);
  }

  void study(Space& home, const Facts& facts) override {
    costs_ = find_tour_costs(home, facts, successors_, offset_);
  }

  bool has_cost() const override { return !costs_.empty(); }
  bool wants_restarts() const override { return !has_cost(); }

  std::vector<Guess> guesses(const Effort& effort) override {
    if (!has_cost()) return {};
    presolver_ = search_for_tour(cities(), effort);
    const std::optional<Tour> tour = presolver_->tour();
    if (!tour) return {};
    // Many models allow only one of a tour and its reverse.
    std::vector<Guess> both_ways(2);
    for (int at = 0; at < size_; ++at) {
      const int from = tour->order[at];
      const int to = tour->order[(at + 1) % size_];
      both_ways[0][key_of(successors_[from])] = to + offset_;
      both_ways[1][key_of(successors_[to])] = from + offset_;
    }
    return both_ways;
  }

  void strengthen(Space& home, const LpOptions& options) override {
    if (presolver_) drop_costly_steps(home);
    edges_ = detail::successor_edges(home, successors_, offset_,
                                     has_cost() ? &costs_.front().weights : nullptr);
    if (!edges_ || !has_cost()) return;
    lp_circuit(home, edges_->graph, edges_->weights(costs_.front().weights), edges_->edges,
               costs_.front().total, options);
    // The other sums are budgets or reports, for which the cheaper bound will do.
    for (const Cost& cost : std::span(costs_).subspan(1))
      if (const auto own = detail::successor_edges(home, successors_, offset_, &cost.weights))
        weighted_circuit(home, own->graph, own->weights(cost.weights), own->edges, cost.total);
  }

  void branch(Space& home, unsigned int seed) const override {
    if (edges_)
      branch_on_tour(home, edges_->graph, edges_->edges, tour_branching(has_cost(), seed));
    Gecode::branch(home, successors_, INT_VAR_SIZE_MIN(), INT_VAL_MIN());
  }

 private:
  bool allows(int from, int to) const { return successors_[from].in(to + offset_); }

  /// Every tour that the domains allow has its true cost here.
  Cities cities() const {
    const IntArgs& costs = costs_.front().weights;
    Cities cities{size_, {}};
    int steps = 0;
    int one_way = 0;
    for (int from = 0; from < size_; ++from) {
      if (successors_[from].assigned())
        cities.fixed_edges.emplace_back(from, successors_[from].val() - offset_);
      for (int to = 0; to < size_; ++to) {
        cities.symmetric &= costs[from * size_ + to] == costs[to * size_ + from];
        steps += allows(from, to);
        one_way += allows(from, to) && !allows(to, from);
      }
    }
    cities.symmetric &= 10LL * one_way <= steps;
    std::vector<int> distances(costs.size(), prohibitive_distance(costs, size_));
    for (int from = 0; from < size_; ++from)
      for (int to = 0; to < size_; ++to)
        if (allows(from, to) || (cities.symmetric && allows(to, from)))
          distances[from * size_ + to] = costs[from * size_ + to];
    cities.distance = [distances = std::move(distances), size = size_](int from, int to) {
      return distances[from * size + to];
    };
    return cities;
  }

  /// Each possible step is about to become a Boolean. Few are in a tour that is cheap enough.
  void drop_costly_steps(Space& home) const {
    const auto roads = presolver_->graph_within(costs_.front().total.max());
    if (!roads) return;
    std::vector<IntArgs> kept(size_);
    for (auto [a, b] : roads->graph.edges()) {
      // A directed graph enters city c at vertex size + c.
      if (b < size_) kept[b] << a % size_ + offset_;
      if (a < size_) kept[a] << b % size_ + offset_;
    }
    for (int from = 0; from < size_; ++from) dom(home, successors_[from], IntSet(kept[from]));
  }

  IntVarArgs successors_;
  int offset_;
  int size_;
  std::vector<Cost> costs_;
  std::optional<TourPresolver> presolver_;
  std::optional<detail::SuccessorEdges> edges_;
};

class EdgeTour : public Structure {
 public:
  EdgeTour(Space& home, Graph graph, const BoolVarArgs& edges, std::optional<Cost> cost)
      : graph_(std::move(graph)), edges_(edges), cost_(std::move(cost)) {
    hamiltonian(home, graph_, edges_);
    if (cost_) linear(home, cost_->weights, edges_, IRT_EQ, cost_->total);
  }

  bool has_cost() const override { return cost_.has_value(); }
  bool wants_restarts() const override { return !has_cost(); }

  std::vector<Guess> guesses(const Effort& effort) override {
    const int size = graph_.vertex_count();
    if (!cost_ || size < 3) return {};
    const auto roads = best_edges();
    const auto edge_between = [&](int a, int b) { return roads.find(std::minmax(a, b)); };
    const int prohibitive = prohibitive_distance(cost_->weights, size);
    Cities cities{size, [&](int a, int b) {
                    const auto road = edge_between(a, b);
                    return road == roads.end() ? prohibitive : cost_->weights[road->second];
                  }};
    for (const auto& [ends, edge] : roads)
      if (edges_[edge].one()) cities.fixed_edges.push_back(ends);
    const std::optional<Tour> tour = search_for_tour(cities, effort).tour();
    if (!tour) return {};
    Guess guess;
    for (int at = 0; at < size; ++at)
      if (const auto road = edge_between(tour->order[at], tour->order[(at + 1) % size]);
          road != roads.end())
        guess[key_of(edges_[road->second])] = 1;
    return {guess};
  }

  void strengthen(Space& home, const LpOptions& options) override {
    if (cost_) lp_circuit(home, graph_, cost_->weights, edges_, cost_->total, options);
  }

  void branch(Space& home, unsigned int seed) const override {
    branch_on_tour(home, graph_, edges_, tour_branching(has_cost(), seed));
  }

 private:
  /// Of the edges between two vertices, a chosen one, or else the lightest that is open.
  std::map<std::pair<int, int>, int> best_edges() const {
    const auto rank = [&](int edge) {
      return std::pair(edges_[edge].none(), cost_->weights[edge]);
    };
    std::map<std::pair<int, int>, int> best;
    for (int edge = 0; edge < edges_.size(); ++edge) {
      if (edges_[edge].zero()) continue;
      const auto [a, b] = graph_.edges()[edge];
      int& rival = best.try_emplace(std::minmax(a, b), edge).first->second;
      if (rank(edge) < rank(rival)) rival = edge;
    }
    return best;
  }

  Graph graph_;
  BoolVarArgs edges_;
  std::optional<Cost> cost_;
};

}  // namespace

std::unique_ptr<Structure> successor_tour(Space& home, int offset, const IntVarArgs& successors,
                                          IntPropLevel level) {
  return std::make_unique<SuccessorTour>(home, offset, successors, level);
}

std::unique_ptr<Structure> edge_tour(Space& home, const Graph& graph, const BoolVarArgs& edges,
                                     const std::optional<Cost>& cost) {
  return std::make_unique<EdgeTour>(home, graph, edges, cost);
}

}  // namespace Gecode::Cutset::flatzinc
