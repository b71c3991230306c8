#include "gecode-cutset/acyclic/acyclic.hh"
#include "gecode-cutset/acyclic/subject.hh"
#include "gecode-cutset/graph/require.hh"
#include "gecode-cutset/kernel/boolean-brancher.hh"
#include "gecode-cutset/kernel/membership.hh"

namespace Gecode::Cutset {
namespace detail {
namespace {

struct CycleStrategy {
  Digraph graph;
  Items items;
  bool dominance;

  std::vector<int> dominated(const Space& home) const {
    for (const Adviser* adviser : find_advisers(home, subject_of(graph, items)))
      if (const auto ids = adviser->dominated(); !ids.empty()) return {ids.begin(), ids.end()};
    return {};
  }

  Branch select(const Space& home, const BoolViews& views, int first_open) const {
    return seek_advice(home, subject_of(graph, items), views).value_or(Branch{first_open, 1});
  }
};

void post_cycle_brancher(Home home, const Digraph& graph, Items items, const BoolVarArgs& accepted,
                         const CycleBranching& branching) {
  require_size(accepted.size(), count_of(graph, items), "Cutset::branch_on_cycles");
  post_brancher(home, accepted, CycleStrategy{graph, items, branching.dominance});
}

}  // namespace
}  // namespace detail

void branch_on_cycles(Home home, const Digraph& graph, const BoolVarArgs& accepted,
                      const CycleBranching& branching) {
  detail::post_cycle_brancher(home, graph, detail::Items::vertices, accepted, branching);
}

void branch_on_cycles(Home home, const Digraph& graph, SetVar accepted,
                      const CycleBranching& branching) {
  branch_on_cycles(home, graph, detail::membership(home, accepted, graph.vertex_count()),
                   branching);
}

void branch_on_cycle_arcs(Home home, const Digraph& graph, const BoolVarArgs& accepted,
                          const CycleBranching& branching) {
  detail::post_cycle_brancher(home, graph, detail::Items::arcs, accepted, branching);
}

void branch_on_cycle_arcs(Home home, const Digraph& graph, SetVar accepted,
                          const CycleBranching& branching) {
  branch_on_cycle_arcs(home, graph, detail::membership(home, accepted, graph.arc_count()),
                       branching);
}

}  // namespace Gecode::Cutset
