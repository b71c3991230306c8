#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace Gecode::Cutset::detail {

/// A changing digraph without parallel arcs, as sorted lists. It keeps its memory when it is reset.
class ListDigraph {
 public:
  void reset(int vertex_count) {
    vertex_count_ = vertex_count;
    arc_count_ = 0;
    if (std::ssize(lists_) < vertex_count) lists_.resize(vertex_count);
    for (int vertex = 0; vertex < vertex_count; ++vertex) {
      lists_[vertex].out.clear();
      lists_[vertex].in.clear();
    }
  }

  int vertex_count() const { return vertex_count_; }
  std::int64_t arc_count() const { return arc_count_; }
  std::span<const int> successors(int vertex) const { return lists_[vertex].out; }
  std::span<const int> predecessors(int vertex) const { return lists_[vertex].in; }
  int out_degree(int vertex) const { return static_cast<int>(lists_[vertex].out.size()); }
  int in_degree(int vertex) const { return static_cast<int>(lists_[vertex].in.size()); }

  bool has(int tail, int head) const {
    return out_degree(tail) < in_degree(head)
               ? std::ranges::binary_search(successors(tail), head)
               : std::ranges::binary_search(predecessors(head), tail);
  }

  /// Takes constant time if the arcs are added in sorted order.
  void add(int tail, int head) {
    if (!insert(lists_[tail].out, head)) return;
    insert(lists_[head].in, tail);
    ++arc_count_;
  }

  /// The arc must exist.
  void remove(int tail, int head) {
    erase(lists_[tail].out, head);
    erase(lists_[head].in, tail);
    --arc_count_;
  }

  void isolate(int vertex) {
    while (out_degree(vertex) > 0) remove(vertex, successors(vertex).back());
    while (in_degree(vertex) > 0) remove(predecessors(vertex).back(), vertex);
  }

  /// Adds an arc from each predecessor to each successor. The vertex must have no loop.
  void add_bypass(int vertex) {
    for (int tail : predecessors(vertex))
      for (int head : successors(vertex)) add(tail, head);
  }

 private:
  struct Lists {
    std::vector<int> out;
    std::vector<int> in;
  };

  static bool insert(std::vector<int>& list, int vertex) {
    if (list.empty() || list.back() < vertex) {
      list.push_back(vertex);
      return true;
    }
    const auto place = std::ranges::lower_bound(list, vertex);
    if (*place == vertex) return false;
    list.insert(place, vertex);
    return true;
  }

  static void erase(std::vector<int>& list, int vertex) {
    if (list.back() == vertex)
      list.pop_back();
    else
      list.erase(std::ranges::lower_bound(list, vertex));
  }

  std::vector<Lists> lists_;
  int vertex_count_ = 0;
  std::int64_t arc_count_ = 0;
};

}  // namespace Gecode::Cutset::detail
