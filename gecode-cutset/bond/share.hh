#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <utility>

#include "gecode-cutset/bond/enumerate.hh"

namespace Gecode::Cutset::detail {

/// One thread's share of an enumeration. All threads of all shards meet the same pieces of work in
/// the same order, and each piece is claimed by one of them.
class Share {
 public:
  struct Common {
    const BondOptions& options;
    /// The pieces of this shard are `first`, `first + step`, and so on.
    std::int64_t first = options.shard;
    std::int64_t step = options.shards;
    std::atomic<std::int64_t> claims = 0;
    std::atomic<bool> stopped = false;

    /// Gives up every second of the unclaimed pieces, and returns their `first` and `step`. Only
    /// for a single thread. It takes progress since the last split, so that splitting ends.
    std::optional<std::pair<std::int64_t, std::int64_t>> split() {
      if (claims < 2) return std::nullopt;
      first += step * claims.exchange(0);
      step *= 2;
      return std::pair(first + step / 2, step);
    }
  };

  explicit Share(Common& common) : common_(common) {}

  /// Whether the next piece of work is this thread's.
  bool claim() {
    if (mine_ < next_) mine_ = common_.first + common_.step * common_.claims++;
    return mine_ == next_++;
  }

  /// Counts the steps that were just taken, and tells whether to stop.
  bool stop_after(std::int64_t steps) {
    constexpr int kStepsBetweenPolls = 1 << 14;
    if (stopped_ || (steps_to_poll_ -= steps) > 0) return stopped_;
    steps_to_poll_ = kStepsBetweenPolls;
    if (common_.options.stop()) common_.stopped = true;
    return stopped_ = common_.stopped;
  }

 private:
  Common& common_;
  std::int64_t next_ = 0;
  std::int64_t mine_ = -1;
  std::int64_t steps_to_poll_ = 0;
  bool stopped_ = false;
};

/// for_each_bond(), on the pieces of `common`.
BondCount enumerate_bonds(const Graph& graph, int k, int max_edges, const BondVisitor& visit,
                          Share::Common& common);

}  // namespace Gecode::Cutset::detail
