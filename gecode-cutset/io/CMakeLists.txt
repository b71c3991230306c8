find_package(ZLIB REQUIRED)

add_library(cutset_io STATIC
  decimal.cpp
  dimacs.cpp
  edge-list.cpp
  encoding.cpp
  logs.cpp
  names.cpp
  output-file.cpp
  pace.cpp
  table.cpp
  text.cpp
  time-windows.cpp
  tsplib-distance.cpp
  tsplib.cpp)
target_link_libraries(cutset_io PUBLIC GecodeCutset::cutset PRIVATE ZLIB::ZLIB)
