#pragma once

#include <gecode/int.hh>
#include <string>
#include <vector>

#include "examples/runner/inputs.hh"
#include "gecode-cutset/io/tsplib.hh"

namespace examples {

/// The vertices along assigned successors, from vertex 0.
inline std::vector<int> follow(const Gecode::IntVarArray& successors) {
  std::vector<int> order{0};
  while (std::ssize(order) < successors.size()) order.push_back(successors[order.back()].val());
  return order;
}

/// Its file has one name a line.
inline Answer tour_answer(const io::Names& vertices, const std::vector<int>& order,
                          std::optional<std::int64_t> length) {
  const std::vector<std::string> names = quoted_names(vertices, order);
  return {length, json_names(vertices, order),
          paragraph("A tour of " + std::to_string(order.size()) + " vertices:", names),
          as_lines(names)};
}

/// Its file is a TSPLIB tour.
inline Answer tour_answer(const io::Tsplib& file, const std::vector<int>& order,
                          std::optional<std::int64_t> length) {
  Answer answer = tour_answer(io::Names::numbered(file.dimension, 1), order, length);
  answer.file = io::format_tour(file.name, order);
  return answer;
}

}  // namespace examples
