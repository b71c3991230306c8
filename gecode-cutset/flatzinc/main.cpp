#include <algorithm>
#include <gecode-cutset/version.hh>
#include <gecode/flatzinc.hh>
#include <iostream>
#include <vector>

#include "gecode-cutset/flatzinc/solve.hh"

#ifdef __GLIBC__
#include <malloc.h>
#endif

int main(int argc, char** argv) {
  namespace flatzinc = Gecode::Cutset::flatzinc;
#ifdef __GLIBC__
  // Keeps Clp's work arrays from going back to the kernel after every solve.
  constexpr int kKeptBytes = 32 << 20;
  mallopt(M_TRIM_THRESHOLD, kKeptBytes);
  mallopt(M_MMAP_THRESHOLD, kKeptBytes);
#endif
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  const auto fail = [](const std::string& message, int status) {
    std::cerr << "fzn-gecode-cutset: " << message << '\n';
    return status;
  };
  try {
    if (std::ranges::count(arguments, "--help") > 0)
      std::cout << flatzinc::kUsage;
    else if (std::ranges::count(arguments, "--version") > 0)
      std::cout << "fzn-gecode-cutset " GECODE_CUTSET_VERSION "\n";
    else
      flatzinc::solve(flatzinc::parse_settings(arguments), std::cout);
    return 0;
  } catch (const std::invalid_argument& error) {
    return fail(error.what(), 2);
  } catch (const Gecode::FlatZinc::Error& error) {
    return fail(error.toString(), 2);
  } catch (const Gecode::FlatZinc::AST::TypeError& error) {
    return fail("type error: " + error.what(), 2);
  } catch (const std::exception& error) {
    return fail(error.what(), 1);
  }
}
