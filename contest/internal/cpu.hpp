// Functions for AVX2 that need no compiler flag, and whether the processor can run them.
#ifndef FFTCORE_CONTEST_CPU
#define FFTCORE_CONTEST_CPU

#if defined(__x86_64__) || defined(__i386__)
#include <immintrin.h>

#if defined(_WIN32) && !defined(__clang__)
// GCC for Windows moves 32-byte vectors to a stack that it aligns to 16, by instructions that fault
// there. The assembler gets those that do not.
__asm__(".macro vmovdqa a:vararg\nvmovdqu \\a\n.endm\n.macro vmovaps a:vararg\nvmovups \\a\n.endm");
#endif

#define FFTCORE_AVX2 __attribute__((target("avx2"))) inline
#define FFTCORE_LANES __attribute__((always_inline)) FFTCORE_AVX2
/// Returns the result of a call if there is AVX2. Plain code follows it.
#define FFTCORE_TRY_AVX2(...) \
  if (use_avx2) return __VA_ARGS__

namespace fftcore::internal {
inline bool use_avx2 = (__builtin_cpu_init(), __builtin_cpu_supports("avx2") != 0);
}  // namespace fftcore::internal
#else
#define FFTCORE_TRY_AVX2(...)
#endif

#endif
