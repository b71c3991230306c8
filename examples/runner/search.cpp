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

}  // namespace

bool search(Run& run, Space& root, Solutions wanted, const SearchPlan& plan,
            const std::function<void(const Space&)>& on_solution) {
  if (root.status() == Gecode::SS_FAILED) return true;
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
  const auto engine = wanted == Solutions::improving ? make_engine<Gecode::BAB>(root, options)
                                                     : make_engine<Gecode::DFS>(root, options);
  if (plan.interlude) stop.pause_at = plan.interlude_nodes;
  bool more = true;
  while (more) {
    if (const std::unique_ptr<Space> solution{engine->next()}) {
      on_solution(*solution);
      more = wanted != Solutions::first && !run.solved();
    } else if (engine->stopped() && !run.stopped()) {
      stop.pause_at = 2 * stop.nodes;
      more = !plan.interlude || plan.interlude();
    } else {
      break;
    }
  }
  run.count_search(engine->statistics().node, engine->statistics().fail);
  return more && !engine->stopped();
}

}  // namespace examples
