#pragma once

#include <ostream>
#include <string>
#include <vector>

namespace examples {

/// Does all that the program does, and returns its exit status.
int run_program(std::vector<std::string> arguments, std::ostream& out, std::ostream& err);

}  // namespace examples
