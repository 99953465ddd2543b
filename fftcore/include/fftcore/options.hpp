#pragma once

#include <stdexcept>
#include <stop_token>
#include <string_view>

namespace fftcore {

/// Thrown by a call whose options' `stop` token was asked to stop. What it was writing to then
/// holds unspecified values; all else, prepared objects included, stays usable.
class Stopped : public std::runtime_error {
 public:
  Stopped() : std::runtime_error("the call was stopped") {}
};

/// Thrown, before the work starts, by a call that would need more memory than it may take.
class TooLarge : public std::length_error {
 public:
  explicit TooLarge(double bytes)
      : std::length_error("the result would outgrow the memory"), bytes_(bytes) {}
  /// The estimate of its need.
  double bytes() const { return bytes_; }

 private:
  double bytes_;
};

/// How a product is computed. An exact result never depends on it; a floating one may differ in its
/// rounding errors.
enum class ProductMethod {
  automatic,   ///< the one that is estimated fastest
  schoolbook,  ///< every pair of terms: O(nm)
  karatsuba,   ///< three half-size products for four: O(n m^0.585) for n ≥ m
  fft,         ///< one transform of the whole length: O((n + m) log(n + m))
  blocks,      ///< the short operand is transformed once: O(n log m)
};

struct ProductOptions {
  ProductMethod method = ProductMethod::automatic;
  /// The most threads to use; 0 counts as 1.
  unsigned threads = 1;
  /// If set, receives the method that ran.
  ProductMethod* method_used = nullptr;
  /// If set, the call throws Stopped soon after a stop is requested.
  const std::stop_token* stop = nullptr;
};

/// The vector instructions in use: "avx512", "avx2" or "scalar" (the portable code, which is NEON
/// on Arm). It is the best that the processor has, capped by the environment's FFTCORE_SIMD.
/// Like every vectorised call, throws std::invalid_argument if that holds any other word.
std::string_view vector_target();

}  // namespace fftcore
