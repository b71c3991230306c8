#include <iostream>

#include "examples/runner/program.hh"

#ifdef __GLIBC__
#include <malloc.h>
#endif

int main(int argc, char** argv) {
#ifdef __GLIBC__
  // Clp frees and allocates its work arrays at every solve. By default, glibc would hand them back
  // to the kernel each time.
  constexpr int kKeptBytes = 32 << 20;
  mallopt(M_TRIM_THRESHOLD, kKeptBytes);
  mallopt(M_MMAP_THRESHOLD, kKeptBytes);
#endif
  return examples::run_program({argv + 1, argv + argc}, std::cout, std::cerr);
}
