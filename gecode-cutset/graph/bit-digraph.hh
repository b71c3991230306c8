#pragma once

#include <bit>
#include <cstdint>
#include <iterator>
#include <vector>

namespace Gecode::Cutset::detail {

/// The positions of the set bits in some words, for a range-based for.
class SetBits {
 public:
  SetBits(const std::uint64_t* words, int count)
      : word_(words), last_(words + count - 1), bits_(*words) {
    skip_empty_words();
  }

  SetBits begin() const { return *this; }
  static std::default_sentinel_t end() { return {}; }
  bool operator==(std::default_sentinel_t /*end*/) const { return bits_ == 0; }
  int operator*() const { return base_ + std::countr_zero(bits_); }
  void operator++() {
    bits_ &= bits_ - 1;
    skip_empty_words();
  }

 private:
  void skip_empty_words() {
    for (; bits_ == 0 && word_ != last_; base_ += 64) bits_ = *++word_;
  }

  const std::uint64_t* word_;
  const std::uint64_t* last_;
  std::uint64_t bits_;
  int base_ = 0;
};

/// A ListDigraph as a bit matrix, for small or dense graphs.
///
/// A row has `kWords` words, or as many as it needs if that is 0.
template <int kWords>
class BitDigraph {
 public:
  void reset(int vertex_count) {
    words_ = vertex_count / 64 + 1;
    arc_count_ = 0;
    bits_.assign(std::size_t{2} * vertex_count * words(), 0);
    degrees_.assign(vertex_count, {});
  }

  int vertex_count() const { return static_cast<int>(degrees_.size()); }
  std::int64_t arc_count() const { return arc_count_; }
  SetBits successors(int vertex) const { return {&bits_[out_row(vertex)], words()}; }
  SetBits predecessors(int vertex) const { return {&bits_[in_row(vertex)], words()}; }
  int out_degree(int vertex) const { return degrees_[vertex].out; }
  int in_degree(int vertex) const { return degrees_[vertex].in; }

  bool has(int tail, int head) const {
    return (bits_[out_row(tail) + word(head)] & bit(head)) != 0;
  }

  void add(int tail, int head) {
    if (!has(tail, head)) flip(tail, head, 1);
  }

  void isolate(int vertex) {
    for (int head : successors(vertex)) flip(vertex, head, -1);
    for (int tail : predecessors(vertex)) flip(tail, vertex, -1);
  }

  void add_bypass(int vertex) {
    for (int tail : predecessors(vertex)) {
      for (int at = 0; at < words(); ++at) {
        const std::uint64_t missing = bits_[out_row(vertex) + at] & ~bits_[out_row(tail) + at];
        for (int head : SetBits(&missing, 1)) flip(tail, 64 * at + head, 1);
      }
    }
  }

 private:
  struct Degrees {
    int out = 0;
    int in = 0;
  };

  int words() const { return kWords > 0 ? kWords : words_; }
  std::size_t out_row(int vertex) const { return std::size_t{2} * vertex * words(); }
  std::size_t in_row(int vertex) const { return out_row(vertex) + words(); }
  static int word(int vertex) { return kWords == 1 ? 0 : vertex >> 6; }
  static std::uint64_t bit(int vertex) { return std::uint64_t{1} << (vertex & 63); }

  void flip(int tail, int head, int change) {
    bits_[out_row(tail) + word(head)] ^= bit(head);
    bits_[in_row(head) + word(tail)] ^= bit(tail);
    degrees_[tail].out += change;
    degrees_[head].in += change;
    arc_count_ += change;
  }

  std::vector<std::uint64_t> bits_;
  std::vector<Degrees> degrees_;
  int words_ = 1;
  std::int64_t arc_count_ = 0;
};

}  // namespace Gecode::Cutset::detail
