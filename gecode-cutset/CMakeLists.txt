add_library(cutset
  acyclic/acyclic.cpp
  acyclic/branch.cpp
  acyclic/cutset-filter.cpp
  acyclic/cutset-propagator.cpp
  acyclic/hubs.cpp
  bond/bond-filter.cpp
  bond/bond.cpp
  bond/branch.cpp
  bond/core.cpp
  bond/enumerate.cpp
  bond/expansion.cpp
  bond/peeling.cpp
  circuit/branch.cpp
  circuit/circuit.cpp
  circuit/cut-propagator.cpp
  circuit/cut-rules.cpp
  circuit/narrow-parts.cpp
  circuit/one-tree-bound.cpp
  circuit/one-tree-propagator.cpp
  circuit/path-table.cpp
  circuit/subcircuit.cpp
  circuit/successor-channel.cpp
  circuit/successors.cpp
  graph/ascent.cpp
  graph/clique-packing.cpp
  graph/cut-tree.cpp
  graph/depth-first-forest.cpp
  graph/graph.cpp
  graph/one-tree.cpp
  graph/partition-bound.cpp
  graph/require.cpp
  graph/residual-graph.cpp
  graph/simple-graph.cpp
  graph/spanning-tree.cpp
  graph/strong-components.cpp
  heuristics/acyclic-annealing.cpp
  heuristics/acyclic-crossover.cpp
  heuristics/acyclic-kernel.cpp
  heuristics/acyclic-order.cpp
  heuristics/acyclic-presolver.cpp
  heuristics/acyclic-rules.cpp
  heuristics/complete-one-tree.cpp
  heuristics/lin-kernighan.cpp
  heuristics/partition-annealing.cpp
  heuristics/tour-crossover.cpp
  heuristics/tour-nodes.cpp
  heuristics/tour-presolver.cpp
  heuristics/tour-search.cpp
  kernel/adviser.cpp
  kernel/boolean-brancher.cpp
  kernel/membership.cpp
  kernel/posted.cpp
  partition/branch.cpp
  partition/connected.cpp
  partition/connectivity.cpp
  partition/partition.cpp
  partition/reach.cpp)
add_library(GecodeCutset::cutset ALIAS cutset)
set_target_properties(cutset PROPERTIES OUTPUT_NAME gecodecutset)
target_compile_features(cutset PUBLIC cxx_std_20)
target_include_directories(cutset PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_link_libraries(cutset PUBLIC
  Gecode::gecodeminimodel Gecode::gecodeset Gecode::gecodeint Gecode::gecodesearch
  Gecode::gecodekernel Gecode::gecodesupport)
# Gecode's headers are most of the build time.
target_precompile_headers(cutset PRIVATE <gecode/set.hh>)
# Gecode's iterator over propagators casts the end of its list to a propagator, though it never
# uses it as one. The undefined-behaviour sanitizer would stop there.
set_source_files_properties(kernel/posted.cpp PROPERTIES
  SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-sanitize=vptr>)
