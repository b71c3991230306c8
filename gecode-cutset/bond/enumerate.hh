#pragma once

#include <cstdint>
#include <functional>
#include <gecode-cutset/graph/graph.hh>
#include <span>

namespace Gecode::Cutset {

struct BondOptions {
  int threads = 1;
  /// The shards 0 to `shards` - 1 are disjoint, and hold all the bonds between them.
  int shard = 0;
  int shards = 1;
  /// Called often, from any thread. Once it returns true, the enumeration ends soon.
  std::function<bool()> stop = [] { return false; };
};

struct BondCount {
  std::uint64_t count = 0;
  /// False if `stop` cut the enumeration short.
  bool complete = true;
};

/// Gets the edge ids of a bond, in no order, and the number of the calling thread, from 0.
using BondVisitor = std::function<void(std::span<const int> edges, int thread)>;

/// Visits each solution of bond() that has at most `max_edges` edges, exactly once. Memory does not
/// grow with their number.
///
/// Threads call `visit` at the same time. It may be empty, to count only. What it throws ends the
/// enumeration and reaches the caller. Throws Int::OutOfLimits if `k` or `threads` is below 1, or
/// if `shard` is not one of the shards.
BondCount for_each_bond(const Graph& graph, int k, int max_edges, const BondVisitor& visit,
                        const BondOptions& options = {});

}  // namespace Gecode::Cutset
