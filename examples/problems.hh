#pragma once

#include <vector>

#include "examples/runner/problem.hh"

namespace examples {

Problem tsp_problem();
Problem hcp_problem();

inline std::vector<Problem> all_problems() {
  return {tsp_problem(), hcp_problem()};
}

}  // namespace examples
