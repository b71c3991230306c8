#include "gecode-cutset/bond/expansion.hh"

#include <algorithm>

namespace Gecode::Cutset::detail {

Expansion::Expansion(const Core& core, int max_edges, Share& share, const BondVisitor& visit,
                     int thread)
    : core_(core),
      max_edges_(max_edges),
      share_(share),
      visit_(visit),
      thread_(thread),
      anchor_choices_(core.edges.size(), 0),
      seen_(core.vertex_count) {
  for (int series = 0; series < std::ssize(core.edges); ++series)
    for (int place = 1; place < std::ssize(core.series[series]); ++place)
      candidates_.push_back({core.series[series][place], series, place});
  for (int edge : core.bridges) candidates_.push_back({edge, kBridge, 0});
}

void Expansion::run(std::span<const int> core_bond, int extras) {
  anchored_.assign(core_bond.begin(), core_bond.end());
  for (int series : core_bond)
    anchor_choices_[series] = static_cast<int>(core_.series[series].size());
  // The empty bond of the core can hold most of the work, so it is shared by its first two picks.
  const int claim_at = core_bond.empty() ? std::min(extras, 2) : -1;
  if (extras == 0 && (claim_at < 0 || share_.claim())) visit_all_anchors();
  for (int from = 0; extras > 0 && !share_.stop_after(1);) {
    const int candidate = next_candidate(from, extras);
    if (candidate < 0) {
      if (picks_.empty()) break;
      from = unpick() + 1;
      continue;
    }
    from = candidate + 1;
    if (std::ssize(picks_) + 1 == claim_at && !share_.claim()) continue;
    pick(candidate);
    if (std::ssize(picks_) < extras) continue;
    visit_all_anchors();
    unpick();
  }
  while (!picks_.empty()) unpick();
  for (int series : core_bond) anchor_choices_[series] = 0;
}

// Returns -1 if there is none.
int Expansion::next_candidate(int from, int extras) {
  const bool may_open = std::ssize(anchored_) + extras < max_edges_;
  const auto last = std::ssize(candidates_) - (extras - std::ssize(picks_));
  while (from <= last) {
    const Extra& extra = candidates_[from];
    if (extra.series == kBridge || anchor_choices_[extra.series] > 0 ||
        (may_open && !would_split_core(extra.series)))
      return from;
    from += static_cast<int>(core_.series[extra.series].size()) - extra.place;
  }
  return -1;
}

// Whether the edge is a bridge once the anchored series are gone.
bool Expansion::would_split_core(int edge) {
  const auto [start, goal] = core_.edges[edge];
  if (anchored_.size() < 2 || start == goal) return false;
  seen_.clear();
  seen_.add(start);
  queue_.assign(1, start);
  for (std::size_t next = 0; next < queue_.size() && !seen_.has(goal); ++next)
    for (const Core::Link link : core_.links[queue_[next]])
      if (link.edge != edge && anchor_choices_[link.edge] == 0 && seen_.add(link.vertex))
        queue_.push_back(link.vertex);
  return share_.stop_after(std::ssize(queue_)) || !seen_.has(goal);
}

void Expansion::pick(int candidate) {
  const Extra& extra = candidates_[candidate];
  const bool opens = extra.series != kBridge && anchor_choices_[extra.series] == 0;
  if (opens) anchored_.push_back(extra.series);
  if (opens || (extra.series != kBridge && extra.place < anchor_choices_[extra.series]))
    anchor_choices_[extra.series] = extra.place;
  picks_.push_back({candidate, opens});
  bond_.push_back(extra.edge);
}

// Returns the candidate.
int Expansion::unpick() {
  const Pick last = picks_.back();
  const Extra& extra = candidates_[last.candidate];
  picks_.pop_back();
  bond_.pop_back();
  if (last.opened_series) {
    anchored_.pop_back();
    anchor_choices_[extra.series] = 0;
  } else if (extra.series != kBridge && anchor_choices_[extra.series] == extra.place) {
    anchor_choices_[extra.series] = static_cast<int>(core_.series[extra.series].size());
  }
  return last.candidate;
}

// Counts through the places of the anchors like an odometer.
void Expansion::visit_all_anchors() {
  anchor_places_.assign(anchored_.size(), 0);
  for (int series : anchored_) bond_.push_back(core_.series[series].front());
  for (bool more = true; more && !share_.stop_after(1);) {
    ++count_;
    if (visit_) visit_(bond_, thread_);
    more = false;
    for (std::size_t wheel = 0; wheel < anchored_.size() && !more; ++wheel) {
      int& place = anchor_places_[wheel];
      more = ++place < anchor_choices_[anchored_[wheel]];
      if (!more) place = 0;
      bond_[picks_.size() + wheel] = core_.series[anchored_[wheel]][place];
    }
  }
  bond_.resize(picks_.size());
}

}  // namespace Gecode::Cutset::detail
