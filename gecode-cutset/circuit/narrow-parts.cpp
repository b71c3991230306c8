#include "gecode-cutset/circuit/narrow-parts.hh"

#include <algorithm>
#include <functional>
#include <queue>

#include "gecode-cutset/circuit/path-table.hh"

namespace Gecode::Cutset::detail {
namespace {

/// In pairs of ways. All joins together take about half a second at most.
constexpr std::int64_t kLargestJoin = 1 << 18;
constexpr std::int64_t kAllJoins = 1 << 23;
/// A vertex with more parts than this at it waits until they have merged.
constexpr std::size_t kMostParts = 32;

/// Starts with each edge as a part, and joins the parts around one vertex after another,
/// the one with the narrowest result first.
class PartJoiner {
 public:
  PartJoiner(const Graph& graph, std::span<const Decision> decisions)
      : degrees_(graph.vertex_count(), 0), parts_at_(graph.vertex_count()) {
    const auto ends = graph.edges();
    for (int edge = 0; edge < graph.edge_count(); ++edge) {
      if (decisions[edge] == Decision::removed || ends[edge].first == ends[edge].second) continue;
      edges_.push_back(edge);
      ++degrees_[ends[edge].first];
      ++degrees_[ends[edge].second];
    }
    for (int edge : edges_) {
      const auto [u, v] = ends[edge];
      PathTable table{{{u, degrees_[u] - 1}, {v, degrees_[v] - 1}}, 0, {{1, 0}}};
      if (decisions[edge] == Decision::open)
        table.ways.push_back({PathTable::kUntouched, PathTable::kUntouched});
      add({std::move(table), kNone, kNone});
    }
  }

  /// Returns false if some part has no way through it.
  bool join_parts() {
    for (int vertex = 0; vertex < std::ssize(degrees_); ++vertex) enqueue(vertex);
    while (!queue_.empty()) {
      const auto [width, vertex] = queue_.top();
      queue_.pop();
      if (width != width_around(vertex)) continue;
      const std::size_t before = parts_.size();
      while (parts_at_[vertex].size() > 1 && join_smallest(parts_at_[vertex]))
        if (parts_.back().table.ways.empty()) return false;
      for (std::size_t part = before; part < parts_.size(); ++part)
        for (const auto& neighbour : parts_[part].table.boundary) enqueue(neighbour.id);
    }
    return true;
  }

  /// A way is possible if its part was never joined, or if it leads to a possible way.
  void decide_edges(Deductions& deductions) const {
    std::vector<std::vector<bool>> possible(parts_.size());
    for (int at = static_cast<int>(parts_.size()) - 1; at >= 0; --at) {
      const Part& part = parts_[at];
      possible[at].resize(part.table.ways.size(), true);
      if (part.first == kNone) continue;
      for (int child : {part.first, part.second})
        possible[child].assign(parts_[child].table.ways.size(), false);
      for (const auto& [first, second, result] : part.table.combinations)
        if (possible[at][result])
          possible[part.first][first] = possible[part.second][second] = true;
    }
    for (std::size_t at = 0; at < edges_.size(); ++at) {
      if (possible[at].size() == 1) continue;
      if (!possible[at][0]) deductions.removed.push_back(edges_[at]);
      if (!possible[at][1]) deductions.chosen.push_back(edges_[at]);
    }
  }

 private:
  static constexpr int kNone = -1;

  struct Part {
    PathTable table;
    int first;
    int second;
  };

  void add(Part part) {
    for (const auto& vertex : part.table.boundary)
      parts_at_[vertex.id].push_back(static_cast<int>(parts_.size()));
    parts_.push_back(std::move(part));
  }

  int width_around(int vertex) const {
    if (parts_at_[vertex].size() < 2 || parts_at_[vertex].size() > kMostParts) return kNone;
    std::vector<int> ids;
    for (int part : parts_at_[vertex])
      for (const auto& other : parts_[part].table.boundary) ids.push_back(other.id);
    std::ranges::sort(ids);
    return static_cast<int>(std::unique(ids.begin(), ids.end()) - ids.begin());
  }

  void enqueue(int vertex) {
    if (const int width = width_around(vertex); width != kNone) queue_.emplace(width, vertex);
  }

  bool join_smallest(std::vector<int>& candidates) {
    const auto size = [&](int part) { return std::ssize(parts_[part].table.ways); };
    std::ranges::stable_sort(candidates, {}, size);
    const int first = candidates[0];
    const int second = candidates[1];
    const std::int64_t work = size(first) * size(second);
    if (work > std::min(kLargestJoin, budget_)) return false;
    auto table = join(parts_[first].table, parts_[second].table, degrees_);
    if (!table) return false;
    budget_ -= work;
    for (int part : {first, second})
      for (const auto& vertex : parts_[part].table.boundary) std::erase(parts_at_[vertex.id], part);
    add({std::move(*table), first, second});
    return true;
  }

  std::vector<int> degrees_;
  /// The edge that each of the first parts is. Its way 0 takes it, and its way 1 does not.
  std::vector<int> edges_;
  std::vector<Part> parts_;
  std::vector<std::vector<int>> parts_at_;
  std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> queue_;
  std::int64_t budget_ = kAllJoins;
};

}  // namespace

bool filter_narrow_parts(const Graph& graph, std::span<const Decision> decisions,
                         Deductions& deductions) {
  PartJoiner joiner(graph, decisions);
  if (!joiner.join_parts()) return false;
  joiner.decide_edges(deductions);
  return true;
}

}  // namespace Gecode::Cutset::detail
