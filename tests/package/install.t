The programs run from an installed prefix.

  $ cmake --install "$BUILD" --prefix prefix > /dev/null
  $ prefix/bin/hamming -c -k 2 GGGCGGCGACCTCGCGGGTT "$DATA/lambda.fa"
  1

So does the contest library's bundler.

  $ prefix/share/fftcore/contest/bundle.py "$SOURCE/examples/bell_number.cpp" > installed.cpp
  $ "$SOURCE/contest/bundle.py" "$SOURCE/examples/bell_number.cpp" | cmp - installed.cpp

A separate project builds against it, by CMake and by pkg-config.

  $ cmake -S "$TESTDIR/consumer" -B found -G Ninja -DCMAKE_PREFIX_PATH="$PWD/prefix" > /dev/null
  $ cmake --build found > /dev/null && found/consumer
  4 13 22 15 1303 56088
  $ export PKG_CONFIG_PATH=$(dirname "$(find prefix -name fftcore.pc)")
  $ c++ -std=c++20 "$TESTDIR/consumer/main.cpp" $(pkg-config --cflags --libs fftcore) && ./a.out
  4 13 22 15 1303 56088

The public headers need nothing but GMP and the standard library.

  $ cat prefix/include/fftcore/* | grep '^#include.*[./]' | grep -v '<fftcore/' | sort -u
  #include <gmpxx.h>

As part of another project it is the library alone, and looks for none of the programs' packages.

  $ cmake -S "$TESTDIR/consumer" -B fetched -G Ninja -DFETCH_FROM=unused \
  >   -DFETCHCONTENT_SOURCE_DIR_FFTCORE="$SOURCE" > /dev/null
  $ grep -ciE '^(boost|fmt|openssl|python|range-v3|nlohmann)' fetched/CMakeCache.txt
  0
  [1]
  $ ninja -C fetched -t targets all | grep -oE '^[^:]*: CXX_(EXECUTABLE|STATIC)' | sort
  _deps/fftcore-build/fftcore/libfftcore.a: CXX_STATIC
  consumer: CXX_EXECUTABLE

It does not load the parent's modules, stand in the way of the parent's GMP, or install over its README.

  $ mkdir -p parent/cmake; echo 'message(FATAL_ERROR "not ours")' | tee parent/cmake/{Install,Conventions}.cmake > /dev/null
  $ echo 'add_library(GMP::gmp INTERFACE IMPORTED)' > parent/cmake/FindGMP.cmake
  $ cat > parent/CMakeLists.txt << END
  > cmake_minimum_required(VERSION 3.25)
  > project(parent LANGUAGES CXX)
  > include(GNUInstallDirs)
  > set(CMAKE_MODULE_PATH $PWD/parent/cmake)
  > add_subdirectory("$SOURCE" fftcore)
  > find_package(GMP)
  > add_executable(consumer "$TESTDIR/consumer/main.cpp")
  > target_link_libraries(consumer PRIVATE fftcore::fftcore)
  > END
  $ cmake -S parent -B guest -G Ninja > /dev/null && ninja -C guest -t commands consumer | tail -1 | grep -o 'libgmp[x]*'
  libgmpxx
  libgmp
  $ grep -c -e README -e share/doc guest/fftcore/cmake_install.cmake
  0
  [1]

Installing what is not built says what to do, and installs nothing.

  $ cmake --install guest --prefix early 2>&1 | grep -o 'cmake --build'; test ! -e early
  cmake --build
