#include "gecode-cutset/graph/strong-components.hh"

#include <algorithm>

namespace Gecode::Cutset::detail {
namespace {

/// Tarjan's algorithm, without recursion.
class ComponentFinder {
 public:
  explicit ComponentFinder(const Digraph& graph)
      : component(graph.vertex_count(), kUnknown), graph_(graph), low_(component) {
    for (int root = 0; root < graph.vertex_count(); ++root) {
      if (low_[root] != kUnknown) continue;
      enter(root);
      while (!path_.empty()) advance();
    }
  }

  std::vector<int> component;

 private:
  static constexpr int kUnknown = -1;

  struct Frame {
    int vertex;
    int height;
    std::span<const int> unseen;
  };

  void enter(int vertex) {
    low_[vertex] = static_cast<int>(waiting_.size());
    waiting_.push_back(vertex);
    path_.push_back({vertex, low_[vertex], graph_.successors(vertex)});
  }

  void advance() {
    Frame& frame = path_.back();
    for (; !frame.unseen.empty(); frame.unseen = frame.unseen.subspan(1)) {
      const int head = frame.unseen.front();
      if (low_[head] == kUnknown) return enter(head);
      if (component[head] == kUnknown)
        low_[frame.vertex] = std::min(low_[frame.vertex], low_[head]);
    }
    if (low_[frame.vertex] == frame.height) {
      for (; std::ssize(waiting_) > frame.height; waiting_.pop_back())
        component[waiting_.back()] = count_;
      ++count_;
    }
    path_.pop_back();
  }

  const Digraph& graph_;
  /// The lowest place in `waiting_` that each vertex is known to reach.
  std::vector<int> low_;
  std::vector<int> waiting_;
  std::vector<Frame> path_;
  int count_ = 0;
};

}  // namespace

std::vector<int> strong_components(const Digraph& graph) {
  return ComponentFinder(graph).component;
}

std::vector<std::pair<int, int>> arcs_on_cycles(const Digraph& graph) {
  const std::vector<int> component = strong_components(graph);
  std::vector<std::pair<int, int>> arcs;
  for (const auto& arc : graph.arcs())
    if (component[arc.first] == component[arc.second]) arcs.push_back(arc);
  return arcs;
}

}  // namespace Gecode::Cutset::detail
