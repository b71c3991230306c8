#include "gecode-cutset/partition/reach.hh"

#include <algorithm>

namespace Gecode::Cutset::detail {
namespace {

bool filter_label(const SimpleGraph& graph, int label, int start, const Labelling& labelling,
                  Removals& removals) {
  thread_local std::vector<char> unreached;
  thread_local std::vector<int> queue;
  unreached.resize(graph.vertex_count);
  std::size_t candidates = 0;
  for (int vertex = 0; vertex < graph.vertex_count; ++vertex) {
    const int own = labelling.labels[vertex];
    const bool possible = own == Labelling::kOpen ? labelling.allows(vertex, label) : own == label;
    unreached[vertex] = possible ? 1 : 0;
    candidates += possible ? 1 : 0;
  }
  if (start < 0) return candidates > 0;
  unreached[start] = 0;
  queue.assign(1, start);
  for (std::size_t next = 0; next < queue.size() && queue.size() < candidates; ++next)
    for (const SimpleGraph::Link& link : graph.links[queue[next]])
      if (std::exchange(unreached[link.vertex], 0) != 0) queue.push_back(link.vertex);
  for (int vertex = 0; vertex < graph.vertex_count && queue.size() < candidates; ++vertex) {
    if (unreached[vertex] == 0) continue;
    if (labelling.labels[vertex] == label) return false;
    removals.emplace_back(vertex, label);
  }
  return true;
}

}  // namespace

bool filter_by_reach(const SimpleGraph& graph, int parts, const Labelling& labelling,
                     Removals& removals) {
  std::vector<int> member(parts, -1);
  for (int vertex = 0; vertex < graph.vertex_count; ++vertex)
    if (labelling.labels[vertex] != Labelling::kOpen) member[labelling.labels[vertex]] = vertex;
  if (std::ranges::count(member, -1) > std::ranges::count(labelling.labels, Labelling::kOpen))
    return false;
  for (int label = 0; label < parts; ++label)
    if (!filter_label(graph, label, member[label], labelling, removals)) return false;
  return true;
}

}  // namespace Gecode::Cutset::detail
