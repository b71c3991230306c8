#include "gecode-cutset/graph/depth-first-forest.hh"

#include <algorithm>

namespace Gecode::Cutset::detail {

void DepthFirstForest::search(int vertex_count) {
  node_of_.assign(vertex_count, kNone);
  nodes_.clear();
  back_edges_.clear();
  tree_count_ = 0;
  for (int root = 0; root < vertex_count; ++root) {
    if (node_of_[root] != kNone) continue;
    ++tree_count_;
    enter(root, kNone, kNone);
    while (!stack_.empty()) advance();
  }
}

inline void DepthFirstForest::enter(int vertex, int parent, int edge) {
  const int node = node_of_[vertex] = static_cast<int>(nodes_.size());
  nodes_.push_back({vertex, parent, edge, 0, node});
  stack_.push_back({node, links_[vertex]});
}

// Enters the next child of the deepest open node, or else closes that node.
inline void DepthFirstForest::advance() {
  Frame& frame = stack_.back();
  Node& node = nodes_[frame.node];
  while (!frame.unseen.empty()) {
    const Link link = frame.unseen.front();
    frame.unseen = frame.unseen.subspan(1);
    const int other = node_of_[link.vertex];
    if (other == kNone) return enter(link.vertex, frame.node, link.edge);
    if (other > frame.node) {
      --node.cover;
      back_edges_.push_back({other, frame.node, link.edge});
    } else if (link.edge != node.edge) {
      ++node.cover;
      node.low = std::min(node.low, other);
    }
  }
  stack_.pop_back();
  if (node.parent == kNone) return;
  Node& parent = nodes_[node.parent];
  parent.cover += node.cover;
  parent.low = std::min(parent.low, node.low);
}

bool DepthFirstForest::has_bridge() const {
  return std::ranges::any_of(nodes_, hangs_on_bridge);
}

bool DepthFirstForest::has_cut_vertex() const {
  // Node 1 is the first child of the root, which only a second child makes a cut vertex.
  for (int node = 2; node < std::ssize(nodes_); ++node)
    if (nodes_[node].low >= nodes_[node].parent) return true;
  return false;
}

// A tree edge forms a cut with the only back edge that covers it, or with a tree edge that the
// same back edges cover. Each tree edge is claimed by the first back edge that covers it. Going up
// the claims of one back edge, the covering sets only grow, so equal counts mean equal sets.
void DepthFirstForest::find_two_edge_cuts(std::vector<int>& edges) {
  claimed_.reset(static_cast<int>(nodes_.size()));
  for (const BackEdge& back : back_edges_) {
    int previous_edge = back.edge;
    int previous_cover = 1;
    for (int at = claimed_.find(back.lower); at > back.upper; at = claimed_.find(at)) {
      const Node& node = nodes_[at];
      if (node.cover == previous_cover) {
        edges.push_back(previous_edge);
        edges.push_back(node.edge);
      }
      previous_edge = node.edge;
      previous_cover = node.cover;
      claimed_.unite(at, node.parent);
    }
  }
}

}  // namespace Gecode::Cutset::detail
