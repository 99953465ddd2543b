A parent project's -ffast-math and -Ofast change no result.

  $ cmake -S "$TESTDIR/fast_math" -B parent -G Ninja -DBUILT_LIBRARY="$BUILD/fftcore/libfftcore.a" > /dev/null
  $ cmake --build parent --target fast_math > /dev/null && parent/fast_math
  the parent keeps its flags
  17556470

Where such a flag does reach the library, it does not compile.

  $ for flag in -ffast-math -Ofast -ffinite-math-only; do
  >   c++ -std=c++20 $flag -fsyntax-only "$SOURCE/fftcore/src/platform/rounding.hpp" 2>&1 | grep -c 'error:.*IEEE'
  > done
  1
  1
  1
