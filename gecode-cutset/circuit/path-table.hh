#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace Gecode::Cutset::detail {

/// The ways in which a Hamiltonian cycle can pass through one part of a graph, a set of edges,
/// as seen from the part's boundary.
struct PathTable {
  static constexpr int kWidest = 16;
  static constexpr std::uint8_t kUntouched = 0xfe;
  static constexpr std::uint8_t kPassed = 0xff;

  struct BoundaryVertex {
    int id;
    /// Its edges outside the part.
    int outer_degree;
  };
  /// For each boundary vertex: kUntouched, kPassed, or the slot where its path ends.
  using Way = std::array<std::uint8_t, kWidest>;
  /// Two ways of the joined tables, and the way that they make together.
  struct Combination {
    int first;
    int second;
    int result;
  };

  std::vector<BoundaryVertex> boundary;
  /// The vertices whose edges are all in the part.
  int inner_count = 0;
  std::vector<Way> ways;
  std::vector<Combination> combinations = {};
};

/// The table of two parts together, unless its boundary is too wide. `degrees` are those of the
/// whole graph.
std::optional<PathTable> join(const PathTable& first, const PathTable& second,
                              const std::vector<int>& degrees);

}  // namespace Gecode::Cutset::detail
