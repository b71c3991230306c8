#include <iostream>

#include "examples/runner/program.hh"

int main(int argc, char** argv) {
  return examples::run_program({argv + 1, argv + argc}, std::cout, std::cerr);
}
