// The partition and bond models against their decompositions, on generated graphs.

#include <benchmark/benchmark.h>

#include <gecode/search.hh>
#include <memory>

#include "benchmarks/generators.hh"
#include "examples/bonds/models.hh"
#include "examples/partition/models.hh"

namespace {

using Gecode::Cutset::Graph;

template <template <class> class Engine, class Model>
void exhaust(benchmark::State& state, Model&& model) {
  constexpr int kMilliseconds = 10'000;
  Gecode::Search::TimeStop stop(kMilliseconds);
  Gecode::Search::Options options;
  options.stop = &stop;
  Engine<Model> engine(&model, options);
  double solutions = 0;
  while (std::unique_ptr<Model>(engine.next())) ++solutions;
  state.counters["solutions"] = solutions;
  state.counters["nodes"] = static_cast<double>(engine.statistics().node);
  state.SetLabel(engine.stopped() ? "not finished" : "finished");
}

// Neither model gets a first solution.
void partition(benchmark::State& state) {
  const auto vertices = static_cast<int>(state.range(0));
  Gecode::Cutset::detail::Random random(1);
  const Graph graph(vertices, benchmarks::random_arcs(vertices, 4 * vertices, random));
  const examples::PartitionProblem problem{graph, std::vector(graph.edge_count(), 1), 3};
  while (state.KeepRunning())
    exhaust<Gecode::BAB>(state, examples::Districts(problem, state.range(1) == 0));
}

void bonds(benchmark::State& state) {
  constexpr int kParts = 2;
  constexpr int kMaxEdges = 3;
  const auto vertices = static_cast<int>(state.range(0));
  Gecode::Cutset::detail::Random random(1);
  const Graph graph(vertices, benchmarks::random_roads(vertices, random));
  while (state.KeepRunning()) {
    if (state.range(1) == 0)
      exhaust<Gecode::DFS>(state, examples::DecomposedBonds(graph, kParts, kMaxEdges));
    else if (state.range(1) == 1)
      exhaust<Gecode::DFS>(state, examples::Bonds(graph, kParts, kMaxEdges, false));
    else
      state.counters["solutions"] =
          static_cast<double>(for_each_bond(graph, kParts, kMaxEdges, {}).count);
  }
}

BENCHMARK(partition)
    ->ArgsProduct({{15, 18, 21}, {0, 1}})
    ->ArgNames({"vertices", "constraint"})
    ->Unit(benchmark::kMillisecond);
// The models are the decomposition, the constraint and the enumerator.
BENCHMARK(bonds)
    ->ArgsProduct({{100, 200}, {0, 1, 2}})
    ->ArgNames({"vertices", "model"})
    ->Unit(benchmark::kMillisecond);

}  // namespace
