#include "gecode-cutset/mpi/worker.hh"

#include <algorithm>
#include <cstring>
#include <utility>

#include "gecode-cutset/mpi/cluster.hh"

namespace Gecode::Cutset {
namespace detail {
namespace {

constexpr std::chrono::milliseconds kBetweenReads{1};
constexpr std::chrono::milliseconds kBetweenTallies{250};
constexpr std::size_t kFullBatch = 1 << 16;

}  // namespace

void Worker::serve(const std::function<void(Subproblem)>& solve) {
  for (Backoff backoff; !stopping_;) {
    std::optional<Subproblem> task = read_messages();
    last_tally_ = Clock::now();
    if (task) {
      solve(std::move(*task));
      if (!stopping_) send_tally(Tag::idle);
      backoff = {};
    } else if (!stopping_) {
      backoff.sleep();
    }
  }
  send_tally(Tag::bye);
}

std::optional<Subproblem> Worker::read_messages() {
  if (!quitting_ && (quitting_ = stop_())) send(Tag::quit, {});
  while (!stopping_) {
    const auto message = mailbox_.receive();
    if (!message) break;
    const Words& words = message->words;
    if (message->tag == Tag::limit) limit_ = words[0];
    if (message->tag == Tag::split) asked_to_split_ = true;
    if (message->tag == Tag::stop) stopping_ = true;
    if (message->tag == Tag::task) {
      asked_to_split_ = asked_to_give_all_ = words[0] != 0;
      return Subproblem{{words.begin() + 2, words.end()}, words[1]};
    }
  }
  return std::nullopt;
}

void Worker::attend(const std::function<std::int64_t()>& bound) {
  const Clock::time_point now = Clock::now();
  if (now - last_read_ < kBetweenReads) return;
  last_read_ = now;
  read_messages();
  if (now - last_tally_ < kBetweenTallies) return;
  tally.bound = bound();
  send_tally(Tag::progress);
}

// A large message moves only while its sender calls MPI, and the next node may take long.
void Worker::send(Tag tag, Words words) {
  mailbox_.send(0, tag, std::move(words));
  mailbox_.flush();
}

void Worker::send_pieces(const std::vector<Subproblem>& pieces) {
  if (pieces.empty()) return;
  Words words;
  for (const Subproblem& piece : pieces) add_record(words, piece.bound, piece.path);
  send(Tag::pieces, std::move(words));
  asked_to_split_ = false;
}

void Worker::add_result(std::int64_t cost, std::span<const int> values) {
  add_record(results_, cost, values);
  if (results_.size() >= kFullBatch) send_results();
}

void Worker::send_results() {
  if (!results_.empty()) send(Tag::results, std::exchange(results_, {}));
}

void Worker::note_started() {
  tally.starting_nanoseconds += std::chrono::nanoseconds(Clock::now() - last_tally_).count();
}

void Worker::send_tally(Tag tag) {
  send_results();
  const Clock::time_point now = Clock::now();
  tally.working_nanoseconds =
      std::chrono::nanoseconds(now - std::exchange(last_tally_, now)).count();
  Words words(sizeof tally / sizeof(std::int64_t));
  std::memcpy(words.data(), &tally, sizeof tally);
  send(tag, std::move(words));
  tally = {};
}

}  // namespace detail

bool cluster_is_stopping(MPI_Comm ranks) {
  using detail::Clock;
  thread_local Clock::time_point last_refusal;
  if (Clock::now() - last_refusal < detail::kBetweenReads) return false;
  int arrived = 0;
  MPI_Iprobe(0, static_cast<int>(detail::Tag::stop), ranks, &arrived, MPI_STATUS_IGNORE);
  if (arrived == 0) last_refusal = Clock::now();
  return arrived != 0;
}

}  // namespace Gecode::Cutset
