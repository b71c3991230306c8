#include "gecode-cutset/acyclic/hubs.hh"

#include <algorithm>
#include <cstdint>

#include "gecode-cutset/graph/strong-components.hh"

namespace Gecode::Cutset::detail {

bool find_cycles_through_hubs(int vertex_count, int first_hub,
                              std::span<const std::pair<int, int>> arcs,
                              std::vector<int>& closing) {
  std::vector<std::pair<int, int>> between;
  std::vector<std::pair<int, int>> leaving;
  std::vector<std::pair<int, int>> entering;
  for (auto [tail, head] : arcs) {
    if (tail >= first_hub) (head >= first_hub ? between : leaving).emplace_back(tail, head);
    if (tail < first_hub && head >= first_hub) entering.emplace_back(tail, head);
  }
  const std::vector<int> rank = strong_components(Digraph(vertex_count, between));
  for (auto [tail, head] : between)
    if (rank[tail] == rank[head]) return false;
  std::ranges::sort(between, {}, [&](const auto& arc) { return -rank[arc.first]; });

  // For 64 hubs at a time: which of them reach each vertex through hubs alone.
  std::vector<std::uint64_t> reached_by;
  for (int batch = first_hub; batch < vertex_count; batch += 64) {
    const auto bit = [&](int hub) {
      return hub >= batch && hub < batch + 64 ? std::uint64_t{1} << (hub - batch) : 0;
    };
    reached_by.resize(vertex_count);
    for (int vertex = 0; vertex < vertex_count; ++vertex) reached_by[vertex] = bit(vertex);
    for (auto [tail, head] : between) reached_by[head] |= reached_by[tail];
    for (auto [tail, head] : leaving) reached_by[head] |= reached_by[tail];
    for (auto [tail, head] : entering)
      if ((reached_by[tail] & bit(head)) != 0) closing.push_back(tail);
  }
  return true;
}

}  // namespace Gecode::Cutset::detail
