The programs run from an installed prefix.

  $ cmake --install "$BUILD" --prefix prefix > /dev/null
  $ prefix/bin/hamming -c -k 2 GGGCGGCGACCTCGCGGGTT "$DATA/lambda.fa"
  1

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
