#include "gecode-cutset/circuit/path-table.hh"

#include <algorithm>
#include <map>

namespace Gecode::Cutset::detail {
namespace {

constexpr std::uint8_t kUntouched = PathTable::kUntouched;
constexpr std::uint8_t kPassed = PathTable::kPassed;

/// Lays two boundaries side by side, the first in its own slots, and combines their ways.
class TableJoin {
 public:
  TableJoin(const PathTable& first, const PathTable& second, const std::vector<int>& degrees)
      : slots_(first.boundary), first_width_(std::ssize(first.boundary)) {
    for (const PathTable::BoundaryVertex& vertex : second.boundary) {
      const auto shared = std::ranges::find(slots_, vertex.id, &PathTable::BoundaryVertex::id);
      slot_of_second_.push_back(static_cast<std::uint8_t>(shared - slots_.begin()));
      if (shared == slots_.end())
        slots_.push_back(vertex);
      else
        shared->outer_degree -= degrees[vertex.id] - vertex.outer_degree;
    }
    result.inner_count = first.inner_count + second.inner_count;
    spans_graph_ = result.inner_count + slots_.size() == degrees.size();
    for (const PathTable::BoundaryVertex& vertex : slots_) {
      final_slot_.push_back(static_cast<std::uint8_t>(result.boundary.size()));
      if (vertex.outer_degree > 0)
        result.boundary.push_back(vertex);
      else
        ++result.inner_count;
    }
  }

  std::optional<PathTable::Way> combine(const PathTable::Way& first, const PathTable::Way& second) {
    ends_.fill(kUntouched);
    std::copy_n(first.begin(), first_width_, ends_.begin());
    cycles_ = 0;
    for (std::size_t own = 0; own < slot_of_second_.size(); ++own) {
      const std::uint8_t slot = slot_of_second_[own];
      if (second[own] == kPassed) {
        if (ends_[slot] != kUntouched) return std::nullopt;
        ends_[slot] = kPassed;
      } else if (second[own] < own && !add_path(slot, slot_of_second_[second[own]])) {
        return std::nullopt;
      }
    }
    return project();
  }

  PathTable result;

 private:
  bool add_path(std::uint8_t a, std::uint8_t b) {
    if (ends_[a] == kPassed || ends_[b] == kPassed) return false;
    const std::uint8_t far_a = ends_[a] == kUntouched ? a : ends_[a];
    const std::uint8_t far_b = ends_[b] == kUntouched ? b : ends_[b];
    ends_[a] = ends_[b] = kPassed;
    if (far_a == b) return ++cycles_ == 1 && spans_graph_;
    ends_[far_a] = far_b;
    ends_[far_b] = far_a;
    return true;
  }

  // Each vertex must find the rest of its two edges outside, and a closed cycle leaves none over.
  std::optional<PathTable::Way> project() const {
    PathTable::Way way{};
    for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
      const std::uint8_t end = ends_[slot];
      const int missing = (end != kPassed ? 1 : 0) + (end == kUntouched ? 1 : 0);
      if (missing > (cycles_ > 0 ? 0 : slots_[slot].outer_degree)) return std::nullopt;
      if (slots_[slot].outer_degree > 0)
        way[final_slot_[slot]] = missing == 1 ? final_slot_[end] : end;
    }
    return way;
  }

  std::vector<PathTable::BoundaryVertex> slots_;
  std::ptrdiff_t first_width_;
  std::vector<std::uint8_t> slot_of_second_;
  std::vector<std::uint8_t> final_slot_;
  bool spans_graph_;
  std::array<std::uint8_t, 2 * PathTable::kWidest> ends_{};
  int cycles_ = 0;
};

}  // namespace

std::optional<PathTable> join(const PathTable& first, const PathTable& second,
                              const std::vector<int>& degrees) {
  TableJoin joined(first, second, degrees);
  PathTable& result = joined.result;
  if (result.boundary.size() > PathTable::kWidest) return std::nullopt;
  std::map<PathTable::Way, int> known;
  for (int a = 0; a < std::ssize(first.ways); ++a) {
    for (int b = 0; b < std::ssize(second.ways); ++b) {
      const auto way = joined.combine(first.ways[a], second.ways[b]);
      if (!way) continue;
      const auto [entry, is_new] = known.try_emplace(*way, result.ways.size());
      if (is_new) result.ways.push_back(*way);
      result.combinations.push_back({a, b, entry->second});
    }
  }
  return std::move(result);
}

}  // namespace Gecode::Cutset::detail
