#pragma once

#include <gecode/kernel.hh>
#include <optional>

#include "gecode-cutset/kernel/views.hh"

namespace Gecode::Cutset::detail {

/// A propagator that knows where to branch, from its relaxation or from its contracted graph.
///
/// A brancher finds it by the graph that both were posted on, so a model has nothing to wire up.
class Adviser {
 public:
  /// Identifies a graph: the address of its edges or arcs, which all its copies share.
  using Subject = const void*;

  virtual Subject subject() const = 0;
  /// The advice of a stronger relaxation is taken first.
  virtual int authority() const = 0;
  virtual std::optional<Branch> advise() const = 0;

 protected:
  ~Adviser() = default;
};

/// The best advice on `subject` that names an open view.
std::optional<Branch> seek_advice(const Space& home, Adviser::Subject subject,
                                  const BoolViews& views);

}  // namespace Gecode::Cutset::detail
