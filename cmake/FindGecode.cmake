# Finds Gecode and defines the targets of its own CMake package, Gecode::gecodekernel and so on.
# That package is used where it exists. Debian's Gecode 6.2.0 has none.

include(FindPackageHandleStandardArgs)
set(_gecode_advice
    "Install Gecode (Debian: apt-get install libgecode-dev), or set Gecode_ROOT to its prefix.")

# A parent project may have found or built it already.
if(TARGET Gecode::gecodekernel AND NOT Gecode_DIR AND NOT Gecode_INCLUDE_DIR)
  set(Gecode_FOUND TRUE)
  return()
endif()

# A Gecode under Gecode_ROOT comes before a package elsewhere, even if it has no package itself.
if(Gecode_ROOT OR DEFINED ENV{Gecode_ROOT})
  find_package(Gecode CONFIG QUIET NO_DEFAULT_PATH PATHS ${Gecode_ROOT} $ENV{Gecode_ROOT})
else()
  find_package(Gecode CONFIG QUIET)
endif()
if(Gecode_FOUND AND TARGET Gecode::gecodekernel)
  find_package_handle_standard_args(Gecode CONFIG_MODE REASON_FAILURE_MESSAGE "${_gecode_advice}")
  return()
endif()

find_path(Gecode_INCLUDE_DIR gecode/kernel.hh)
set(_gecode_components support kernel search int set float minimodel driver flatzinc)
foreach(_component IN LISTS _gecode_components)
  find_library(Gecode_${_component}_LIBRARY gecode${_component})
endforeach()

if(Gecode_INCLUDE_DIR)
  set(Gecode_INCLUDE_DIRS "${Gecode_INCLUDE_DIR}")
  file(STRINGS "${Gecode_INCLUDE_DIR}/gecode/support/config.hpp" _line
       REGEX "#define GECODE_VERSION \"")
  string(REGEX MATCH "[0-9.]+" Gecode_VERSION "${_line}")
endif()

find_package_handle_standard_args(Gecode
  REQUIRED_VARS Gecode_INCLUDE_DIR Gecode_support_LIBRARY Gecode_kernel_LIBRARY
                Gecode_search_LIBRARY Gecode_int_LIBRARY Gecode_set_LIBRARY Gecode_minimodel_LIBRARY
  VERSION_VAR Gecode_VERSION
  REASON_FAILURE_MESSAGE "${_gecode_advice}")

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
