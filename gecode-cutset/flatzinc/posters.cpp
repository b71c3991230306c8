#include "gecode-cutset/flatzinc/posters.hh"

#include <gecode/flatzinc/registry.hh>

#include "gecode-cutset/flatzinc/cuts.hh"
#include "gecode-cutset/flatzinc/cycles.hh"
#include "gecode-cutset/flatzinc/model.hh"
#include "gecode-cutset/flatzinc/tours.hh"

namespace Gecode::Cutset::flatzinc {
namespace {

/// Hands out the arguments of one constraint, in order.
class Call {
 public:
  Call(Model& home, const FlatZinc::ConExpr& call) : home_(home), call_(call) {}

  int number() { return next()->getInt(); }
  IntArgs numbers() { return home_.arg2intargs(next()); }
  IntVar integer() { return home_.arg2IntVar(next()); }
  IntVarArgs integers() { return home_.arg2intvarargs(next()); }
  BoolVarArgs booleans() { return home_.arg2boolvarargs(next()); }
  IntPropLevel level() const { return home_.ann2ipl(call_.ann); }

  /// Three arguments: the number of vertices, and the first and the second end of each pair.
  template <class AnyGraph>
  AnyGraph graph() {
    const int vertex_count = number();
    const IntArgs from = numbers();
    const IntArgs to = numbers();
    if (from.size() != to.size()) throw FlatZinc::Error(call_.id, "from and to differ in length");
    std::vector<std::pair<int, int>> pairs(from.size());
    for (int at = 0; at < from.size(); ++at) pairs[at] = {from[at], to[at]};
    return {vertex_count, std::move(pairs)};
  }

  /// Two arguments: the weights, and the variable for their sum.
  Cost cost() { return {numbers(), integer()}; }

 private:
  FlatZinc::AST::Node* next() {
    if (at_ == call_.size()) throw FlatZinc::Error(call_.id, "too few arguments");
    return call_[at_++];
  }

  Model& home_;
  const FlatZinc::ConExpr& call_;
  int at_ = 0;
};

void post_circuit(Model& home, Call call) {
  const int offset = call.number();
  home.structures.push_back(successor_tour(home, offset, call.integers(), call.level()));
}

void post_subcircuit(Model& home, Call call) {
  const int offset = call.number();
  subcircuit(home, offset, call.integers());
}

void post_kcutset(Model& home, Call call) {
  const auto graph = call.graph<Graph>();
  kcutset(home, graph, call.booleans());
}

template <bool Weighted>
void post_edge_tour(Model& home, Call call) {
  const auto graph = call.graph<Graph>();
  const BoolVarArgs edges = call.booleans();
  home.structures.push_back(
      edge_tour(home, graph, edges, Weighted ? std::optional(call.cost()) : std::nullopt));
}

template <auto Choice, bool Weighted>
void post_acyclic(Model& home, Call call) {
  const auto graph = call.graph<Digraph>();
  const BoolVarArgs accepted = call.booleans();
  home.structures.push_back(
      Choice(home, graph, accepted, Weighted ? std::optional(call.cost()) : std::nullopt));
}

void post_connected(Model& home, Call call) {
  const auto graph = call.graph<Graph>();
  const BoolVarArgs vertices = call.booleans();
  connected(home, graph, vertices, call.booleans());
}

void post_partition(Model& home, Call call) {
  const auto graph = call.graph<Graph>();
  const int k = call.number();
  const IntVarArgs part = call.integers();
  home.structures.push_back(part_choice(home, graph, k, part, call.cost()));
}

void post_bond(Model& home, Call call) {
  const auto graph = call.graph<Graph>();
  const int k = call.number();
  home.structures.push_back(bond_choice(home, graph, k, call.booleans()));
}

template <void (*Post)(Model&, Call)>
void add_poster(const std::string& name) {
  FlatZinc::registry().add(name, [](FlatZinc::FlatZincSpace& space, const FlatZinc::ConExpr& call,
                                    FlatZinc::AST::Node* /*annotations*/) {
    auto& home = static_cast<Model&>(space);
    Post(home, Call(home, call));
  });
}

}  // namespace

void register_graph_constraints() {
  add_poster<post_circuit>("cutset_circuit");
  add_poster<post_subcircuit>("cutset_subcircuit");
  add_poster<post_kcutset>("cutset_kcutset");
  add_poster<post_edge_tour<false>>("cutset_hamiltonian");
  add_poster<post_edge_tour<true>>("cutset_weighted_circuit");
  add_poster<post_acyclic<acyclic_vertex_choice, false>>("cutset_acyclic");
  add_poster<post_acyclic<acyclic_vertex_choice, true>>("cutset_acyclic_cost");
  add_poster<post_acyclic<acyclic_arc_choice, false>>("cutset_acyclic_arcs");
  add_poster<post_acyclic<acyclic_arc_choice, true>>("cutset_acyclic_arcs_cost");
  add_poster<post_connected>("cutset_connected");
  add_poster<post_partition>("cutset_connected_partition");
  add_poster<post_bond>("cutset_bond");
}

}  // namespace Gecode::Cutset::flatzinc
