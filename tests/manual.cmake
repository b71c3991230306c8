# Compiles the first C++ block of a manual page that has a "// Prints: ..." comment.
function(add_manual_program name page)
  set(page "${PROJECT_SOURCE_DIR}/${page}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${page}")
  file(READ "${page}" text)
  if(NOT text MATCHES "```cpp\n([^`]*// Prints: ([^\n]*)[^`]*)```")
    message(FATAL_ERROR "${page} has no C++ block with a \"// Prints:\" comment")
  endif()
  set(code "${CMAKE_MATCH_1}")
  set(expected "${CMAKE_MATCH_2}" PARENT_SCOPE)
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "@code@" @ONLY)
  add_executable(${name} "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
  target_link_libraries(${name} PRIVATE ${ARGN})
endfunction()

# Also runs it, and expects the output that the comment promises.
function(add_manual_test name page)
  add_manual_program(${name} ${page} ${ARGN})
  add_test(NAME Manual.${name} COMMAND ${name})
  set_tests_properties(Manual.${name} PROPERTIES PASS_REGULAR_EXPRESSION "^${expected}\n$")
endfunction()

add_manual_test(readme-model README.md GecodeCutset::cutset)
add_manual_test(tutorial-model docs/tutorial.md GecodeCutset::lp)
add_manual_test(bonds-model docs/connectivity.md GecodeCutset::cutset)
if(TARGET cutset_mpi)
  # Outside.Cluster runs it under mpirun.
  add_manual_program(cluster-model docs/cluster.md GecodeCutset::mpi)
endif()
