#pragma once

#include <cstdint>

#if defined(__x86_64__)
#include <xmmintrin.h>
#elif !defined(__aarch64__)
#include <cfenv>
#endif

// cmake/Conventions.cmake undoes such flags where a parent project sets them.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    __FINITE_MATH_ONLY__ || __FLT_EVAL_METHOD__ == 2
#error "fftcore is exact only in IEEE arithmetic: compile it without -ffast-math, its parts, or x87"
#endif

namespace fftcore::detail {

/// While it lives, this thread rounds to nearest, keeps subnormals and traps nothing, which every
/// proved bound assumes. The caller's settings come back when it ends.
class DefaultRounding {
 public:
  DefaultRounding() {
    if (changed()) write(standard);
  }
  ~DefaultRounding() {
    if (changed()) write(saved_);
  }
  DefaultRounding(const DefaultRounding&) = delete;
  DefaultRounding& operator=(const DefaultRounding&) = delete;

 private:
  using State = std::uint64_t;

#if defined(__x86_64__)
  static constexpr State standard = 0x1F80, sticky_flags = 0x3F;
  static State read() { return _mm_getcsr(); }
  static void write(State state) {
    const auto word = static_cast<std::uint32_t>(state);
    asm volatile("ldmxcsr %0" : : "m"(word) : "memory");
  }
#elif defined(__aarch64__)
  static constexpr State standard = 0, sticky_flags = 0;
  static State read() {
    State state = 0;
    asm volatile("mrs %0, fpcr" : "=r"(state));
    return state;
  }
  static void write(State state) { asm volatile("msr fpcr, %0" : : "r"(state) : "memory"); }
#else
  static constexpr State standard = FE_TONEAREST, sticky_flags = 0;
  static State read() { return static_cast<State>(std::fegetround()); }
  static void write(State state) { std::fesetround(static_cast<int>(state)); }
#endif

  bool changed() const { return (saved_ & ~sticky_flags) != standard; }

  State saved_ = read();
};

}  // namespace fftcore::detail
