/// \file
/// The travelling salesman problem: the shortest cycle through all cities.
#pragma once

#include <gecode-cutset/cutset.hh>
#include <gecode/minimodel.hh>

#include "examples/runner/subset.hh"

namespace examples {

struct TspOptions {
  bool use_sets;
  /// Without these, the bound is the 1-tree.
  std::optional<Gecode::Cutset::LpOptions> lp;
  Gecode::Cutset::CircuitOptions circuit;
  Gecode::Cutset::TourBranching branching;
};

/// Chooses edges.
class Tsp : public Gecode::IntMinimizeSpace {
 public:
  Tsp(const Gecode::Cutset::TourGraph& roads, int max_length, const TspOptions& options)
      : edges_(*this, roads.graph.edge_count(), options.use_sets),
        length_(*this, Gecode::Int::Limits::min, max_length) {
    for (int edge : roads.fixed_edges) edges_.include(*this, edge);
    const Gecode::IntArgs weights(roads.weights);
    edges_.post([&](const auto& edges) {
      if (options.lp)
        lp_circuit(*this, roads.graph, weights, edges, length_, *options.lp);
      else
        weighted_circuit(*this, roads.graph, weights, edges, length_, options.circuit);
      branch_on_tour(*this, roads.graph, weights, edges, options.branching);
    });
  }

  Tsp(Tsp& other) : IntMinimizeSpace(other), edges_(*this, other.edges_) {
    length_.update(*this, other.length_);
  }
  Space* copy() override { return new Tsp(*this); }

  Gecode::IntVar cost() const override { return length_; }
  std::vector<int> edges() const { return edges_.ids(); }

 private:
  Subset edges_;
  Gecode::IntVar length_;
};

/// Chooses successors, with stock Gecode.
class DecomposedTsp : public Gecode::IntMinimizeSpace {
 public:
  DecomposedTsp(const Gecode::Cutset::Cities& cities, int max_length)
      : next_(*this, cities.count, 0, cities.count - 1),
        length_(*this, Gecode::Int::Limits::min, max_length) {
    using namespace Gecode;
    IntArgs distances;
    for (int from = 0; from < cities.count; ++from)
      for (int to = 0; to < cities.count; ++to) distances << cities.distance(from, to);
    const IntVarArgs step(*this, cities.count, Int::Limits::min, Int::Limits::max);
    circuit(*this, distances, next_, step, length_, IPL_DOM);
    for (auto [a, b] : cities.fixed_edges)
      rel(*this, cities.symmetric ? next_[a] == b || next_[b] == a : next_[a] == b);
    if (cities.symmetric && cities.count > 2) {
      // Of a tour and its reverse, keep one.
      const IntVar last(*this, 0, cities.count - 1);
      element(*this, next_, last, 0);
      rel(*this, next_[0] < last);
    }
    branch(*this, step, INT_VAR_REGRET_MIN_MAX(), INT_VAL_MIN());
    branch(*this, next_, INT_VAR_SIZE_MIN(), INT_VAL_MIN());
  }

  DecomposedTsp(DecomposedTsp& other) : IntMinimizeSpace(other) {
    next_.update(*this, other.next_);
    length_.update(*this, other.length_);
  }
  Space* copy() override { return new DecomposedTsp(*this); }

  Gecode::IntVar cost() const override { return length_; }
  const Gecode::IntVarArray& successors() const { return next_; }

 private:
  Gecode::IntVarArray next_;
  Gecode::IntVar length_;
};

}  // namespace examples
