# What the libraries need in order to be used from another project.

configure_file(cmake/version.hh.in include/gecode-cutset/version.hh @ONLY)
target_include_directories(cutset PUBLIC "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>")

# Before version 1, a minor version may change the binary interface.
set_target_properties(${cutset_libraries} PROPERTIES
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

# A static library may end up in a user's shared one. Without interposition, that costs no inlining.
set_target_properties(${cutset_libraries} PROPERTIES POSITION_INDEPENDENT_CODE ON)
foreach(library IN LISTS cutset_libraries)
  target_compile_options(${library} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endforeach()
