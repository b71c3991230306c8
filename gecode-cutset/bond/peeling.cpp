#include "gecode-cutset/bond/peeling.hh"

#include <algorithm>

namespace Gecode::Cutset::detail {

Peeling::Peeling(const Core& core, int wanted, int max_edges, Share& share)
    : core_(core),
      wanted_(wanted),
      max_edges_(max_edges),
      share_(share),
      paints_(core.vertex_count, -2),
      flows_(core.edges.size(), -1),
      seen_(core.vertex_count),
      joined_(core.vertex_count),
      came_from_(core.vertex_count) {}

// Part p paints blue as 2p and red as 2p + 1.
inline Peeling::Colour Peeling::colour(int vertex) const {
  const int paint = paints_[vertex] - 2 * state_.peeled;
  if (paint == 0 || vertex < state_.leader) return Colour::blue;
  if (paint == 1) return Colour::red;
  return (paint & 1) == 0 ? Colour::open : Colour::gone;
}

// Part p writes 3p + 1 plus the flow toward the larger vertex.
inline int Peeling::flow_along(int from, Core::Link link) const {
  const int upward = flows_[link.edge] - 3 * state_.peeled - 1;
  if (upward < -1) return 0;
  return from < link.vertex ? upward : -upward;
}

void Peeling::push_flow(int from, Core::Link link) {
  const int flow = flow_along(from, link) + 1;
  write(flows_[link.edge], 3 * state_.peeled + 1 + (from < link.vertex ? flow : -flow));
}

int Peeling::budget() const {
  return max_edges_ - state_.cut_size - (wanted_ - state_.peeled - 1);
}

void Peeling::write(int& place, int value) {
  trail_.emplace_back(&place, place);
  place = value;
}

void Peeling::paint_red(int vertex) {
  write(paints_[vertex], 2 * state_.peeled + 1);
  reds_.push_back(vertex);
}

void Peeling::postpone(int vertex, bool leads) {
  alternatives_.push_back({state_, vertex, leads, trail_.size(), reds_.size()});
}

void Peeling::postpone_leaders_below(int vertex) {
  const int lacking = wanted_ - state_.peeled;
  // Three edges or more leave each part, the one that remains included.
  const int fewest_edges = (3 * (state_.peeled + 2) + 1) / 2;
  if (vertex > 1 && lacking > 0 && lacking < vertex + core_.spare_edges && budget() > 0 &&
      fewest_edges + lacking - 1 <= max_edges_)
    postpone(vertex - 1, true);
}

void Peeling::resume(const Alternative& alternative) {
  for (; trail_.size() > alternative.trail_size; trail_.pop_back())
    *trail_.back().first = trail_.back().second;
  reds_.resize(alternative.red_count);
  state_ = alternative.state;
  if (alternative.leads) {
    postpone_leaders_below(alternative.vertex);
    state_.leader = alternative.vertex;
    state_.first_red = static_cast<int>(reds_.size());
    state_.flow = 0;
  }
  paint_red(alternative.vertex);
}

void Peeling::run(const Visitor& visit) {
  postpone_leaders_below(core_.vertex_count);
  while (!alternatives_.empty() && !share_.stop_after(std::ssize(queue_))) {
    const Alternative alternative = alternatives_.back();
    alternatives_.pop_back();
    resume(alternative);
    if (!grow() || !collect_cut() || !(state_.claimed || share_.claim())) continue;
    state_.claimed = true;
    state_.cut_size = static_cast<int>(cut_.size());
    visit(cut_, ++state_.peeled);
    postpone_leaders_below(state_.leader);
  }
}

// Takes the blue alternatives, and returns whether they lead to a whole part.
bool Peeling::grow() {
  constexpr int kDepthOfPieces = 3;
  while (!share_.stop_after(std::ssize(queue_))) {
    while (augment())
      if (++state_.flow > budget()) return false;
    // The queue now holds the red vertices, and then those that no minimum cut parts from them.
    // These are red if only a minimum cut will do, or if they have no other way to a blue vertex.
    const bool reached_are_red = state_.flow == budget() || vertex_to_branch_on() < 0;
    for (auto at = reds_.size() - state_.first_red; reached_are_red && at < queue_.size(); ++at)
      paint_red(queue_[at]);
    const int vertex = vertex_to_branch_on();
    if (vertex < 0) return true;
    postpone(vertex, false);
    write(paints_[vertex], 2 * state_.peeled);
    if (!state_.claimed && ++state_.depth == kDepthOfPieces) {
      if (!share_.claim()) return false;
      state_.claimed = true;
    }
  }
  return false;
}

bool Peeling::augment() {
  seen_.clear();
  queue_.assign(reds_.begin() + state_.first_red, reds_.end());
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    int at = queue_[next];
    for (const Core::Link link : core_.links[at]) {
      const Colour other = colour(link.vertex);
      if (other >= Colour::red || flow_along(at, link) == 1 || !seen_.add(link.vertex)) continue;
      came_from_[link.vertex] = {at, link.edge};
      queue_.push_back(link.vertex);
      if (other == Colour::open) continue;
      for (at = link.vertex; colour(at) != Colour::red; at = came_from_[at].vertex)
        push_flow(came_from_[at].vertex, {at, came_from_[at].edge});
      return true;
    }
  }
  return false;
}

// An open vertex that gets flow from a red one, or -1.
int Peeling::vertex_to_branch_on() const {
  for (auto at = std::ssize(reds_) - 1; at >= state_.first_red; --at)
    for (const Core::Link link : core_.links[reds_[at]])
      if (colour(link.vertex) == Colour::open && flow_along(reds_[at], link) == 1)
        return link.vertex;
  return -1;
}

// Returns whether the rest is connected.
bool Peeling::collect_cut() {
  cut_.resize(state_.cut_size);
  joined_.clear();
  for (auto at = std::ssize(reds_) - 1; at >= state_.first_red; --at) {
    for (const Core::Link link : core_.links[reds_[at]]) {
      if (colour(link.vertex) != Colour::blue) continue;
      if (!reaches_the_rest(link.vertex)) return false;
      cut_.push_back(link.edge);
    }
  }
  return true;
}

bool Peeling::reaches_the_rest(int vertex) {
  seen_.clear();
  seen_.add(vertex);
  queue_.assign(1, vertex);
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    if (queue_[next] < state_.leader || joined_.has(queue_[next])) {
      for (int reached : queue_) joined_.add(reached);
      return true;
    }
    for (const Core::Link link : core_.links[queue_[next]])
      if (colour(link.vertex) < Colour::red && seen_.add(link.vertex))
        queue_.push_back(link.vertex);
  }
  return false;
}

}  // namespace Gecode::Cutset::detail
