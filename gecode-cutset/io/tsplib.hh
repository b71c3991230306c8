/// \file
/// TSPLIB 95 files of the types TSP, ATSP, HCP and TOUR. Vertices count from 1 in the files.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "gecode-cutset/io/text.hh"
#include "gecode-cutset/io/tsplib-distance.hh"

namespace Gecode::Cutset::io {

struct Tsplib {
  std::string name;
  int dimension = 0;
  bool symmetric = true;
  /// Empty if the file has no weights.
  Distance distance;
  /// The edges that a tour may use, if the file limits them.
  std::optional<std::vector<std::pair<int, int>>> edges;
  std::vector<std::pair<int, int>> fixed_edges;
};

/// Whether the text starts with one of TSPLIB's keywords.
bool looks_like_tsplib(const Text& text);

/// Reads a file that gives distances.
Tsplib read_tsp(const Text& text);
/// Reads a file that gives edges.
Tsplib read_hcp(const Text& text);

std::string format_tour(const std::string& name, std::span<const int> order);

}  // namespace Gecode::Cutset::io
