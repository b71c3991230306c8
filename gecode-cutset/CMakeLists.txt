add_library(cutset
  circuit/branch.cpp
  circuit/circuit.cpp
  circuit/cut-propagator.cpp
  circuit/cut-rules.cpp
  circuit/narrow-parts.cpp
  circuit/one-tree-bound.cpp
  circuit/one-tree-propagator.cpp
  circuit/path-table.cpp
  graph/ascent.cpp
  graph/depth-first-forest.cpp
  graph/graph.cpp
  graph/one-tree.cpp
  graph/require.cpp
  graph/residual-graph.cpp
  graph/spanning-tree.cpp
  heuristics/complete-one-tree.cpp
  heuristics/lin-kernighan.cpp
  heuristics/tour-nodes.cpp
  heuristics/tour-presolver.cpp
  heuristics/tour-search.cpp
  kernel/adviser.cpp
  kernel/boolean-brancher.cpp
  kernel/membership.cpp)
add_library(GecodeCutset::cutset ALIAS cutset)
set_target_properties(cutset PROPERTIES OUTPUT_NAME gecodecutset)
target_compile_features(cutset PUBLIC cxx_std_20)
target_include_directories(cutset PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_link_libraries(cutset PUBLIC
  Gecode::gecodeminimodel Gecode::gecodeset Gecode::gecodeint Gecode::gecodesearch
  Gecode::gecodekernel Gecode::gecodesupport)
# Gecode's headers are most of the build time.
target_precompile_headers(cutset PRIVATE <gecode/set.hh>)
