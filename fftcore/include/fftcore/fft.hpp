#pragma once

// The discrete Fourier transform: in place, in natural order, of any length n, in O(n log n).
//
// The error is O(ε √log n) of the result's 2-norm: relative to the largest values, not to each.
// Every result depends on every input, so a NaN or infinity may reach them all.

#include <complex>
#include <span>

#include <fftcore/options.hpp>

namespace fftcore {

struct FftOptions {
  /// ω = e^(sign·2πi/n). +1 is the textbook's evaluation at the roots of unity; −1 is the
  /// convention of NumPy and FFTW.
  int sign = +1;
  /// The most threads to use; 0 counts as 1.
  unsigned threads = 1;
  /// If set, the call throws Stopped soon after a stop is requested.
  const std::stop_token* stop = nullptr;
};

/// values[k] ← Σ values[j]·ω^(jk). Throws std::invalid_argument unless the sign is +1 or −1.
void fft(std::span<std::complex<double>> values, const FftOptions& options = {});

/// values[j] ← (1/n) Σ values[k]·ω^(−jk), which undoes `fft` with the same sign.
/// Throws std::invalid_argument unless the sign is +1 or −1.
void ifft(std::span<std::complex<double>> values, const FftOptions& options = {});

}  // namespace fftcore
