#pragma once

#include "gecode-cutset/graph/graph.hh"
#include "gecode-cutset/kernel/adviser.hh"

namespace Gecode::Cutset::detail {

/// What an acyclicity constraint chooses.
enum class Items { vertices, arcs };

inline int count_of(const Digraph& graph, Items items) {
  return items == Items::vertices ? graph.vertex_count() : graph.arc_count();
}

inline Adviser::Subject subject_of(const Digraph& graph, Items items) {
  return {graph.arcs().data(), items == Items::vertices};
}

}  // namespace Gecode::Cutset::detail
