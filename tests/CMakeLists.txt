find_package(GTest REQUIRED)
find_package(ZLIB REQUIRED)
include(GoogleTest)

add_executable(cutset-tests
  acyclic/acyclic-test.cpp
  bond/bond-test.cpp
  circuit/branch-test.cpp
  circuit/hamiltonian-test.cpp
  circuit/kcutset-test.cpp
  circuit/successors-test.cpp
  circuit/weighted-circuit-test.cpp
  examples/cutsets-test.cpp
  examples/partitions-test.cpp
  examples/runner-test.cpp
  examples/showing-test.cpp
  examples/start-test.cpp
  examples/tours-test.cpp
  examples/tsptw-test.cpp
  graph/depth-first-forest-test.cpp
  graph/graph-test.cpp
  graph/one-tree-test.cpp
  heuristics/acyclic-presolver-test.cpp
  heuristics/tour-presolver-test.cpp
  io/cities-test.cpp
  io/dimacs-test.cpp
  io/edge-list-test.cpp
  io/round-trip-test.cpp
  io/tsplib-test.cpp
  lp/certificate-test.cpp
  lp/lp-acyclic-test.cpp
  lp/lp-circuit-test.cpp
  lp/zero-half-test.cpp
  partition/connected-test.cpp
  partition/partition-test.cpp
  support/harness.cpp
  support/program.cpp
  support/saving.cpp
  support/small-graphs.cpp)
target_link_libraries(cutset-tests PRIVATE cutset_examples GTest::gmock GTest::gtest_main ZLIB::ZLIB)
target_precompile_headers(cutset-tests PRIVATE <gecode/minimodel.hh> <gecode/search.hh>
                          <gmock/gmock.h> <nlohmann/json.hpp>)
# The library does the work, so optimising the tests would cost more time than it saves.
target_compile_options(cutset-tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-Og>)
gtest_discover_tests(cutset-tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 180)

if(TARGET cutset_mpi)
  target_sources(cutset-tests PRIVATE mpi/explorer-test.cpp)
  target_link_libraries(cutset-tests PRIVATE GecodeCutset::mpi)
endif()

# io/fuzz.sh links this with libFuzzer. Here it only comes under our warnings and linter.
add_library(fuzz_readers OBJECT io/fuzz-readers.cpp)
target_link_libraries(fuzz_readers PRIVATE cutset_io)

include(manual.cmake)
