#pragma once

#include <span>
#include <string>

namespace Gecode::Cutset::flatzinc {

/// MiniZinc's standard flags.
struct Settings {
  /// `-` is standard input.
  std::string file;
  bool all_solutions = false;
  bool free_search = false;
  bool statistics = false;
  /// For the next three, 0 means that the flag was not given.
  long long solutions = 0;
  long long milliseconds = 0;
  unsigned int seed = 0;
  int threads = 1;
};

extern const char* const kUsage;

/// Throws std::invalid_argument, which names the argument at fault.
Settings parse_settings(std::span<const std::string> arguments);

}  // namespace Gecode::Cutset::flatzinc
