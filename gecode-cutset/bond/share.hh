#pragma once

#include <atomic>
#include <cstdint>

#include "gecode-cutset/bond/enumerate.hh"

namespace Gecode::Cutset::detail {

/// One thread's share of an enumeration. All threads of all shards meet the same pieces of work in
/// the same order, and each piece is claimed by one of them.
class Share {
 public:
  struct Common {
    const BondOptions& options;
    std::atomic<std::int64_t> claims = 0;
    std::atomic<bool> stopped = false;
  };

  explicit Share(Common& common) : common_(common) {}

  /// Whether the next piece of work is this thread's.
  bool claim() {
    if (mine_ < next_) mine_ = common_.options.shard + common_.options.shards * common_.claims++;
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

}  // namespace Gecode::Cutset::detail
