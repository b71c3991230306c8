# Finds Gecode and defines the targets of its own CMake package, Gecode::gecodekernel and so on.
# That package is used where it exists. Debian's Gecode 6.2.0 has none.

find_package(Gecode CONFIG QUIET)
if(Gecode_FOUND AND TARGET Gecode::gecodekernel)
  return()
endif()

find_path(Gecode_INCLUDE_DIR gecode/kernel.hh)
set(_gecode_components support kernel search int set float minimodel)
foreach(_component IN LISTS _gecode_components)
  find_library(Gecode_${_component}_LIBRARY gecode${_component})
endforeach()

if(Gecode_INCLUDE_DIR)
  file(STRINGS "${Gecode_INCLUDE_DIR}/gecode/support/config.hpp" _line
       REGEX "#define GECODE_VERSION \"")
  string(REGEX MATCH "[0-9.]+" Gecode_VERSION "${_line}")
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Gecode
  REQUIRED_VARS Gecode_INCLUDE_DIR Gecode_support_LIBRARY Gecode_kernel_LIBRARY
                Gecode_search_LIBRARY Gecode_int_LIBRARY Gecode_set_LIBRARY Gecode_minimodel_LIBRARY
  VERSION_VAR Gecode_VERSION
  REASON_FAILURE_MESSAGE
    "Install Gecode (Debian: apt-get install libgecode-dev), or set Gecode_ROOT to its prefix.")

if(Gecode_FOUND AND NOT TARGET Gecode::gecodekernel)
  find_package(Threads REQUIRED)
  # Each library may need any that comes before it.
  set(_needed Threads::Threads)
  foreach(_component IN LISTS _gecode_components)
    if(Gecode_${_component}_LIBRARY)
      add_library(Gecode::gecode${_component} UNKNOWN IMPORTED)
      set_target_properties(Gecode::gecode${_component} PROPERTIES
        IMPORTED_LOCATION "${Gecode_${_component}_LIBRARY}"
        INTERFACE_INCLUDE_DIRECTORIES "${Gecode_INCLUDE_DIR}"
        INTERFACE_LINK_LIBRARIES "${_needed}")
      set(_needed Gecode::gecode${_component})
    endif()
  endforeach()
endif()
