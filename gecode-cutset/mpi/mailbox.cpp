#include "gecode-cutset/mpi/mailbox.hh"

#include <algorithm>
#include <thread>

namespace Gecode::Cutset::detail {

void Backoff::sleep() {
  std::this_thread::sleep_for(length_);
  length_ = std::min(length_ * 3 / 2, std::chrono::microseconds(1000));
}

Mailbox::Mailbox(MPI_Comm ranks) : ranks_(ranks) {
  MPI_Comm_rank(ranks, &rank_);
  MPI_Comm_size(ranks, &size_);
}

void Mailbox::send(int receiver, Tag tag, Words words) {
  outgoing_.push_back({std::move(words)});
  Outgoing& message = outgoing_.back();
  MPI_Isend(message.words.data(), static_cast<int>(message.words.size()), MPI_INT64_T, receiver,
            static_cast<int>(tag), ranks_, &message.request);
}

void Mailbox::drop_sent() {
  while (!outgoing_.empty()) {
    int sent = 0;
    MPI_Test(&outgoing_.front().request, &sent, MPI_STATUS_IGNORE);
    if (sent == 0) return;
    outgoing_.pop_front();
  }
}

void Mailbox::flush() {
  Backoff backoff;
  for (drop_sent(); !outgoing_.empty(); drop_sent()) backoff.sleep();
}

std::optional<Mailbox::Message> Mailbox::receive() {
  drop_sent();
  int arrived = 0;
  MPI_Status status;
  // The first probe may only move a message to where the second finds it.
  for (int probe = 0; probe < 2 && arrived == 0; ++probe)
    MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, ranks_, &arrived, &status);
  if (arrived == 0) return std::nullopt;
  int size = 0;
  MPI_Get_count(&status, MPI_INT64_T, &size);
  Message message{status.MPI_SOURCE, static_cast<Tag>(status.MPI_TAG), Words(size)};
  MPI_Recv(message.words.data(), size, MPI_INT64_T, status.MPI_SOURCE, status.MPI_TAG, ranks_,
           MPI_STATUS_IGNORE);
  return message;
}

}  // namespace Gecode::Cutset::detail
