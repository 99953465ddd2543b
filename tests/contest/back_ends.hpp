#pragma once

// It comes before the topics' headers, so the suite also shows that they can stand beside it.
#include "fftcore.hpp"

namespace fftcore::testing {

/// Runs a check on the plain loops, and on AVX2 if the processor has it.
template <class Check>
void on_both_back_ends(Check check) {
#ifdef FFTCORE_AVX2
  if (internal::use_avx2) {
    internal::use_avx2 = false;
    check();
    internal::use_avx2 = true;
  }
#endif
  check();
}

}  // namespace fftcore::testing
