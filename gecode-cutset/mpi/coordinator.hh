#pragma once

#include <deque>

#include "gecode-cutset/mpi/cluster.hh"
#include "gecode-cutset/mpi/mailbox.hh"

namespace Gecode::Cutset::detail {

inline constexpr int kSubproblemsPerWorker = 16;

/// Rank 0. All work that is not finished is in its queue, or in the task of a busy worker.
class Coordinator {
 public:
  /// It has the workers split the subproblems until there are `wanted`.
  Coordinator(MPI_Comm ranks, std::deque<Subproblem> subproblems, int wanted,
              ClusterOptions options, ClusterSearch::Visit visit);
  Coordinator(const Coordinator&) = delete;
  Coordinator& operator=(const Coordinator&) = delete;
  ~Coordinator();

  /// Returns false once all workers have left.
  bool advance(bool wait);
  void limit_cost(std::int64_t limit);
  std::int64_t bound() const;
  const ClusterStatus& status() const { return status_; }

 private:
  struct Post {
    bool busy = false;
    bool asked_to_split = false;
    /// When it got its task, or last split it.
    Clock::time_point since = {};
    std::int64_t bound = kNoLimit;
  };

  void send(int worker, Tag tag, Words words = {});
  void handle(const Mailbox::Message& message);
  void take_result(std::int64_t cost, std::span<const std::int64_t> values);
  void take_tally(Post& post, const Words& words);
  void hand_out();
  void ask_for_pieces();
  void stop_workers();

  Mailbox mailbox_;
  std::deque<Subproblem> queue_;
  int wanted_;
  /// A thin tree may never reach the wanted number.
  int splits_left_ = 4 * wanted_;
  ClusterOptions options_;
  ClusterSearch::Visit visit_;
  /// By rank. The first is not used.
  std::vector<Post> posts_;
  std::vector<int> idle_;
  int present_ = mailbox_.workers();
  std::int64_t limit_ = kNoLimit;
  bool stopping_ = false;
  Backoff backoff_;
  std::vector<int> values_;
  ClusterStatus status_;
};

}  // namespace Gecode::Cutset::detail
