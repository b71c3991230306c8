#pragma once

#include <algorithm>
#include <mutex>
#include <span>
#include <string>
#include <vector>

#include "examples/runner/run.hh"
#include "gecode-cutset/io/names.hh"
#include "gecode-cutset/io/table.hh"

namespace examples {

/// Streams bonds to the output of a Run, one a line. Each thread fills a buffer of its own.
class BondWriter {
 public:
  BondWriter(Run& run, const io::Names& ids) : run_(run), buffers_(run.settings().threads) {
    for (int edge = 0; edge < ids.size(); ++edge) cells_.push_back(io::quote_cell(ids[edge]) + ',');
  }

  void write(std::span<const int> edges, int thread) {
    constexpr std::size_t kFull = 1 << 16;
    Buffer& buffer = buffers_[thread];
    buffer.sorted.assign(edges.begin(), edges.end());
    std::ranges::sort(buffer.sorted);
    for (int edge : buffer.sorted) buffer.text += cells_[edge];
    if (!edges.empty()) buffer.text.pop_back();
    buffer.text += '\n';
    if (buffer.text.size() >= kFull) flush(buffer);
  }

  void finish() {
    for (Buffer& buffer : buffers_) flush(buffer);
  }

 private:
  struct alignas(64) Buffer {
    std::vector<int> sorted;
    std::string text;
  };

  void flush(Buffer& buffer) {
    const std::scoped_lock lock(mutex_);
    run_.append_output(buffer.text);
    buffer.text.clear();
  }

  Run& run_;
  std::vector<std::string> cells_;
  std::vector<Buffer> buffers_;
  std::mutex mutex_;
};

}  // namespace examples
