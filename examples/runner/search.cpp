#include "examples/runner/search.hh"

#include <atomic>
#include <limits>
#include <memory>

namespace examples {
namespace {

using Gecode::Space;
namespace Search = Gecode::Search;

constexpr unsigned int kNoGoodDepth = 128;

class RunStop : public Search::Stop {
 public:
  explicit RunStop(const Run& run) : run_(run) {}

  bool stop(const Search::Statistics& /*statistics*/, const Search::Options& /*options*/) override {
    return ++nodes > pause_at || run_.stopped();
  }

  /// Gecode asks once for each node, from any thread.
  std::atomic<std::uint64_t> nodes = 0;
  std::atomic<std::uint64_t> pause_at = std::numeric_limits<std::uint64_t>::max();

 private:
  const Run& run_;
};

template <template <class> class Engine>
std::unique_ptr<Search::Base<Space>> make_engine(Space& root, const Search::Options& options) {
  if (options.cutoff == nullptr) return std::make_unique<Engine<Space>>(&root, options);
  return std::make_unique<Gecode::RBS<Space, Engine>>(&root, options);
}

enum class Ending { complete, cut_short, start_again };

Ending search_once(Run& run, Space& root, Solutions wanted, const SearchPlan& plan,
                   std::uint64_t& stretch, const std::function<void(const Space&)>& on_solution) {
  if (plan.tighten) plan.tighten();
  if (root.status() == Gecode::SS_FAILED) return Ending::complete;
  if (run.solved()) return Ending::cut_short;
  RunStop stop(run);
  Search::Options options;
  options.threads = run.settings().threads;
  options.c_d = plan.commit_distance;
  options.stop = &stop;
  if (plan.restart_scale > 0) {
    options.cutoff = Search::Cutoff::luby(plan.restart_scale);
    // With several threads, Gecode's no-goods lose solutions.
    options.nogoods_limit = run.settings().threads == 1 ? kNoGoodDepth : 0;
  }
  if (plan.heuristic) stop.pause_at = stretch;
  const auto engine = wanted == Solutions::improving ? make_engine<Gecode::BAB>(root, options)
                                                     : make_engine<Gecode::DFS>(root, options);
  std::optional<Ending> ending;
  while (!ending) {
    if (const std::unique_ptr<Space> solution{engine->next()}) {
      on_solution(*solution);
      if (wanted == Solutions::first || run.solved()) ending = Ending::cut_short;
    } else if (!engine->stopped()) {
      ending = Ending::complete;
    } else if (run.stopped()) {
      ending = Ending::cut_short;
    } else {
      if (plan.heuristic(static_cast<double>(stretch))) ending = Ending::start_again;
      stretch *= 2;
      stop.pause_at = stop.nodes + stretch;
    }
  }
  run.count_search(engine->statistics().node, engine->statistics().fail);
  return *ending;
}

}  // namespace

bool search(Run& run, Space& root, Solutions wanted, const SearchPlan& plan,
            const std::function<void(const Space&)>& on_solution) {
  std::uint64_t stretch = plan.first_nodes;
  Ending ending = Ending::start_again;
  while (ending == Ending::start_again)
    ending = search_once(run, root, wanted, plan, stretch, on_solution);
  return ending == Ending::complete;
}

}  // namespace examples
