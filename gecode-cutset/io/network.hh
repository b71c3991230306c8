#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "gecode-cutset/io/decimal.hh"
#include "gecode-cutset/io/names.hh"

namespace Gecode::Cutset::io {

/// A graph, directed or not, as a file gives it.
struct Network {
  Names vertices;
  std::vector<std::pair<int, int>> edges;
  std::optional<Weights> edge_weights;
  std::optional<Weights> vertex_weights;
  /// The file's own id of each edge, if it has any.
  std::optional<Names> edge_ids;
};

}  // namespace Gecode::Cutset::io
