find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)

# All but main(), so that tests and benchmarks can run the examples too.
add_library(cutset_examples STATIC
  acyclic/solver.cpp
  bonds/bonds.cpp
  fas/fas.cpp
  fvs/fvs.cpp
  fvs/sample.cpp
  hcp/hcp.cpp
  hcp/sample.cpp
  partition/answers.cpp
  partition/partition.cpp
  partition/sample.cpp
  reconcile/answers.cpp
  reconcile/reconcile.cpp
  reconcile/sample.cpp
  reconcile/schedule.cpp
  runner/command-line.cpp
  runner/inputs.cpp
  runner/local-engine.cpp
  runner/outputs.cpp
  runner/program.cpp
  runner/report.cpp
  runner/run.cpp
  runner/search.cpp
  runner/signals.cpp
  runner/watch.cpp
  tsp/answers.cpp
  tsp/sample.cpp
  tsp/solver.cpp
  tsp/tsp.cpp
  tsptw/beginnings.cpp
  tsptw/brancher.cpp
  tsptw/sample.cpp
  tsptw/tsptw.cpp)
target_link_libraries(cutset_examples
  PUBLIC GecodeCutset::lp cutset_io nlohmann_json::nlohmann_json
  PRIVATE CLI11::CLI11)
target_compile_definitions(cutset_examples PRIVATE CUTSET_VERSION="${PROJECT_VERSION}")
target_precompile_headers(cutset_examples PRIVATE <gecode/minimodel.hh> <gecode/search.hh>
                          <nlohmann/json.hpp>)
# Parsing options takes no time, and optimising CLI11 takes a lot.
set_source_files_properties(runner/command-line.cpp PROPERTIES
  SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

add_executable(gecode-cutset main.cpp)
target_link_libraries(gecode-cutset PRIVATE cutset_examples)

if(TARGET cutset_mpi)
  add_executable(gecode-cutset-mpi mpi/cluster-engine.cpp mpi/job.cpp mpi/main.cpp)
  target_link_libraries(gecode-cutset-mpi PRIVATE cutset_examples GecodeCutset::mpi)
endif()
