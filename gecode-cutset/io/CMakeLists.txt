find_package(ZLIB REQUIRED)

add_library(cutset_io STATIC
  output-file.cpp
  text.cpp
  tsplib.cpp
  tsplib-distance.cpp)
target_link_libraries(cutset_io PUBLIC GecodeCutset::cutset PRIVATE ZLIB::ZLIB)
