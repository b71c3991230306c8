find_package(ZLIB REQUIRED)

add_library(cutset_io STATIC
  decimal.cpp
  dimacs.cpp
  drawing.cpp
  edge-list.cpp
  encoding.cpp
  input-file.cpp
  logs.cpp
  matrix.cpp
  names.cpp
  output-file.cpp
  pace.cpp
  places.cpp
  solution.cpp
  table.cpp
  text.cpp
  time-windows.cpp
  tour-file.cpp
  tsplib-distance.cpp
  tsplib-tour.cpp
  tsplib.cpp)
target_link_libraries(cutset_io PUBLIC GecodeCutset::cutset PRIVATE ZLIB::ZLIB)
