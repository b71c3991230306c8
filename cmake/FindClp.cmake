# Finds the COIN-OR linear programming solver, and defines the target Clp::clp.

find_path(Clp_INCLUDE_DIR ClpSimplex.hpp PATH_SUFFIXES coin coin-or clp/coin)
find_path(Clp_UTILS_INCLUDE_DIR CoinPragma.hpp PATH_SUFFIXES coin coin-or coinutils/coin)
find_library(Clp_LIBRARY Clp)
find_library(Clp_UTILS_LIBRARY CoinUtils)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Clp
  REQUIRED_VARS Clp_LIBRARY Clp_UTILS_LIBRARY Clp_INCLUDE_DIR Clp_UTILS_INCLUDE_DIR
  REASON_FAILURE_MESSAGE
    "Install Clp (Debian: apt-get install coinor-libclp-dev), or set Clp_ROOT to its prefix.")

if(Clp_FOUND AND NOT TARGET Clp::clp)
  add_library(Clp::clp UNKNOWN IMPORTED)
  set_target_properties(Clp::clp PROPERTIES
    IMPORTED_LOCATION "${Clp_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${Clp_INCLUDE_DIR};${Clp_UTILS_INCLUDE_DIR}"
    INTERFACE_LINK_LIBRARIES "${Clp_UTILS_LIBRARY}")
endif()
