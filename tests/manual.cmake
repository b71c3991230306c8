# Compiles the first C++ block of a manual page, runs it, and expects the output that the block's
# "// Prints: ..." comment promises.
function(add_manual_test name page)
  set(page "${PROJECT_SOURCE_DIR}/${page}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${page}")
  file(READ "${page}" text)
  if(NOT text MATCHES "```cpp\n([^`]*// Prints: ([^\n]*)[^`]*)```")
    message(FATAL_ERROR "${page} has no C++ block with a \"// Prints:\" comment")
  endif()
  set(code "${CMAKE_MATCH_1}")
  set(expected "${CMAKE_MATCH_2}")
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "@code@" @ONLY)
  add_executable(${name} "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
  target_link_libraries(${name} PRIVATE ${ARGN})
  add_test(NAME Manual.${name} COMMAND ${name})
  set_tests_properties(Manual.${name} PROPERTIES PASS_REGULAR_EXPRESSION "^${expected}\n$")
endfunction()

add_manual_test(readme-model README.md GecodeCutset::cutset)
