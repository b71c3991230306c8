add_library(cutset_lp
  blossoms.cpp
  certificate.cpp
  comb.cpp
  cut-pool.cpp
  cutting-planes.cpp
  cycle-cover.cpp
  held-karp.cpp
  lp-acyclic.cpp
  lp-circuit.cpp
  lp-propagator.cpp
  pseudo-costs.cpp
  simplex.cpp
  subtours.cpp
  support-graph.cpp
  tour-rows.cpp
  zero-half.cpp)
add_library(GecodeCutset::lp ALIAS cutset_lp)
set_target_properties(cutset_lp PROPERTIES OUTPUT_NAME gecodecutsetlp EXPORT_NAME lp)
target_link_libraries(cutset_lp PUBLIC GecodeCutset::cutset PRIVATE Clp::clp)
