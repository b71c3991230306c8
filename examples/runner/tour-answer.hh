#pragma once

#include <gecode/int.hh>
#include <string>
#include <vector>

#include "examples/runner/run.hh"
#include "gecode-cutset/io/tsplib.hh"

namespace examples {

/// The vertices along assigned successors, from vertex 0.
inline std::vector<int> follow(const Gecode::IntVarArray& successors) {
  std::vector<int> order{0};
  while (std::ssize(order) < successors.size()) order.push_back(successors[order.back()].val());
  return order;
}

inline Answer tour_answer(const io::Tsplib& file, const std::vector<int>& order,
                          std::optional<std::int64_t> length) {
  Json solution = Json::array();
  std::vector<std::string> names;
  for (int vertex : order) {
    solution.push_back(vertex + 1);
    names.push_back(std::to_string(vertex + 1));
  }
  return {length, std::move(solution),
          paragraph("A tour of " + std::to_string(order.size()) + " vertices:", names),
          io::format_tour(file.name, order)};
}

}  // namespace examples
