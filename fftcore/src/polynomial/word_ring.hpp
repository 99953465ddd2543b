#pragma once

// The algorithms of this folder are templates over a Ring: this one or ExactRing.

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <fftcore/rational_list.hpp>

#include "transform/ntt/modulus.hpp"

namespace fftcore::detail {

/// Z_m for m from 1 to 2^32 − 1. Values are reduced.
class WordRing {
 public:
  using Value = std::uint32_t;
  using List = std::vector<Value>;
  using Span = std::span<const Value>;

  /// The points in a leaf of a product tree: half the least transform.
  static constexpr std::size_t leaf_points = 32;
  /// Up to this many terms in a divisor, long division is the faster.
  static constexpr std::size_t short_divisor = 4;
  /// Up to this many coefficients, Horner's rule is the faster.
  static constexpr std::size_t short_polynomial = 256;

  WordRing(Value modulus, unsigned threads);

  Value modulus() const { return modulus_.value(); }
  unsigned threads() const { return threads_; }
  std::size_t longest_transform() const { return longest_transform_; }
  /// Whether values get longer as they are multiplied.
  static bool grows() { return false; }

  Value value_of(std::uint64_t x) const { return modulus_.reduce(x); }
  Value value_of(const mpq_class& x) const;
  List list_of(const List& values) const;
  List list_of(const RationalList& values) const;
  static RationalList to_rationals(const List& values);
  static std::string to_string(Value x) { return std::to_string(x); }

  Value add(Value x, Value y) const { return subtract(x, modulus() - y); }
  Value subtract(Value x, Value y) const { return x - y + (x < y ? modulus() : 0); }
  Value multiply(Value x, Value y) const { return modulus_.multiply(x, y); }
  Value multiply_add(Value x, Value y, Value z) const {
    return modulus_.reduce(std::uint64_t{x} * y + z);
  }
  /// Throws std::domain_error if there is none.
  Value inverse(Value x) const;

  /// out[i] = x[i]·y[i] + z[i]; `out` may be any of them.
  void multiply_add(Value* out, const Value* x, const Value* y, const Value* z,
                    std::size_t count) const;
  /// values[i] = minuend[i] − values[i], with zeros past the minuend's end.
  void subtract_from(Span minuend, std::span<Value> values) const;
  List convolve(Span a, Span b) const;
  /// Multiplies the values by a factor that makes them integers, and returns it.
  Value clear_denominators(List& /*values*/) const { return value_of(1); }

 private:
  ntt::WordModulus modulus_;
  unsigned threads_;
  std::size_t longest_transform_;
  // Barrett's constants for the vector code, which serves moduli from 2 to 2^30 − 1.
  int shift_ = 0;
  Value reciprocal_ = 0;
};

}  // namespace fftcore::detail
