#pragma once

#include <gecode/kernel.hh>
#include <optional>
#include <span>
#include <vector>

#include "gecode-cutset/kernel/views.hh"

namespace Gecode::Cutset::detail {

/// A propagator that knows where to branch, from its relaxation or from its contracted graph.
///
/// A brancher finds it by the graph that both were posted on, so a model has nothing to wire up.
class Adviser {
 public:
  /// Identifies a graph: the address of its edges or arcs, which all its copies share.
  struct Subject {
    const void* pairs;
    /// Whether the variables stand for vertices, and not for edges or arcs.
    bool of_vertices = false;

    bool operator==(const Subject&) const = default;
  };

  virtual Subject subject() const = 0;
  /// The advice of a stronger relaxation is taken first.
  virtual int authority() const = 0;
  virtual std::optional<Branch> suggest() const = 0;
  /// The items that some optimum of this constraint alone chooses.
  virtual std::span<const int> dominated() const { return {}; }

 protected:
  ~Adviser() = default;
};

/// The strongest first.
std::vector<const Adviser*> find_advisers(const Space& home, Adviser::Subject subject);

/// The best advice on `subject` that names an open view.
std::optional<Branch> seek_advice(const Space& home, Adviser::Subject subject,
                                  const BoolViews& views);

}  // namespace Gecode::Cutset::detail
