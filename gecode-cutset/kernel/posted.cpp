#include "gecode-cutset/kernel/posted.hh"

namespace Gecode::Cutset::detail {

std::vector<const Propagator*> posted_propagators(const Space& home) {
  std::vector<const Propagator*> all;
  for (Propagators posted(home, PropagatorGroup::all); posted(); ++posted)
    all.push_back(&posted.propagator());
  return all;
}

}  // namespace Gecode::Cutset::detail
