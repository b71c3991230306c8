#include "gecode-cutset/graph/require.hh"
#include "gecode-cutset/mpi/cluster.hh"
#include "gecode-cutset/mpi/coordinator.hh"
#include "gecode-cutset/mpi/worker.hh"

namespace Gecode::Cutset {

ClusterStatus cluster_for_each_bond(MPI_Comm ranks, const Graph& graph, int k, int max_edges,
                                    const BondVisitor& visit, const std::function<bool()>& stop) {
  detail::require_in_limits(k >= 1, "Cutset::cluster_for_each_bond");
  const detail::Mailbox mailbox(ranks);
  if (mailbox.workers() == 0) {
    const BondCount found = for_each_bond(graph, k, max_edges, visit, {.stop = stop});
    return {.complete = found.complete, .solutions = found.count};
  }
  const int shards = detail::kSubproblemsPerWorker * mailbox.workers();
  if (mailbox.rank() == 0) {
    std::deque<detail::Subproblem> all;
    for (int shard = 0; shard < shards; ++shard) all.push_back({{shard}});
    detail::Coordinator coordinator(ranks, std::move(all), 0,
                                    {.goal = ClusterGoal::all, .stop = stop},
                                    [&](const std::vector<int>& edges) { visit(edges, 0); });
    while (coordinator.advance(true)) continue;
    return coordinator.status();
  }
  detail::Worker worker(ranks, stop);
  BondVisitor send;
  if (visit)
    send = [&](std::span<const int> edges, int /*thread*/) { worker.add_result(0, edges); };
  const auto stopping = [&] {
    worker.attend([] { return detail::kNoBound; });
    return worker.stopping();
  };
  worker.serve([&](const detail::Subproblem& task) {
    const BondCount found = for_each_bond(
        graph, k, max_edges, send,
        {.shard = static_cast<int>(task.path[0]), .shards = shards, .stop = stopping});
    if (!visit) worker.tally.solutions += static_cast<std::int64_t>(found.count);
  });
  return {};
}

}  // namespace Gecode::Cutset
