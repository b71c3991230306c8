#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <ostream>
#include <string>

#include "examples/runner/problem.hh"
#include "examples/runner/report.hh"
#include "gecode-cutset/heuristics/effort.hh"
#include "gecode-cutset/io/output-file.hh"
#include "gecode-cutset/io/text.hh"

namespace examples {

namespace io = Gecode::Cutset::io;

/// One run of one problem: its input, its clock, and the best solution and bound so far.
class Run {
 public:
  /// Loads the input, and checks that the output can be written.
  Run(const Problem& problem, const Settings& settings, std::ostream& progress);

  const Settings& settings() const { return settings_; }
  const io::Text& input() const { return input_; }

  /// Loads the file that an option names, if it was given.
  std::optional<io::Text> load_option(const std::string& name);
  /// Says that objectives count in units of this many decimal places.
  void set_decimals(int decimals) { decimals_ = decimals; }
  /// Overrules the problem's goal, before anything is offered.
  void set_goal(Goal goal) { goal_ = goal; }

  /// Whether time is up. Any thread may ask.
  bool stopped() const;
  Gecode::Cutset::Effort effort() const;

  /// Keeps a solution, if it is the best so far.
  void offer(Answer answer);
  std::optional<std::int64_t> objective() const;
  /// Records that no solution is better than `bound`, apart from those already offered.
  void prove(std::int64_t bound);
  /// Records that no solution is better than those already offered.
  void prove_complete() { complete_ = true; }
  /// Whether nothing is left to prove.
  bool solved() const;

  /// For a problem that counts: how many it found, and a further piece of their list.
  void set_count(std::uint64_t count) { count_ = count; }
  void append_output(std::string_view text);

  void count_search(std::uint64_t nodes, std::uint64_t failures);
  void warn(const std::string& message);

  /// Writes the output if it could not be kept up to date, as for a pipe.
  void finish_output();
  Report report() const;

 private:
  double seconds() const;
  bool better(std::int64_t a, std::int64_t b) const;
  void check_output() const;
  void write_output() const;
  void show_progress();

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  const Problem& problem_;
  const Settings& settings_;
  std::ostream& progress_;
  io::Text input_;
  Goal goal_ = problem_.goal;
  std::optional<io::OutputFile> list_;
  std::uint64_t count_ = 0;
  std::optional<Answer> answer_;
  std::optional<std::int64_t> bound_;
  int decimals_ = 0;
  bool complete_ = false;
  std::uint64_t nodes_ = 0;
  std::uint64_t failures_ = 0;
};

}  // namespace examples
