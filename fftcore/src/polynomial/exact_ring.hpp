#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <gmpxx.h>

#include <fftcore/rational_list.hpp>

namespace fftcore::detail {

/// Q, or Z_m for any m from 1. Its members mean what those of WordRing do.
class ExactRing {
 public:
  using Value = mpq_class;
  using List = std::vector<Value>;
  using Span = std::span<const Value>;

  static constexpr std::size_t leaf_points = 4;
  static constexpr std::size_t short_divisor = 16;
  static constexpr std::size_t short_polynomial = 64;

  ExactRing(std::optional<mpz_class> modulus, unsigned threads)
      : modulus_(std::move(modulus)), threads_(threads) {}

  unsigned threads() const { return threads_; }
  bool grows() const { return !modulus_; }

  Value value_of(std::uint64_t x) const;
  Value value_of(const mpq_class& x) const;
  List list_of(const RationalList& values) const;
  static RationalList to_rationals(const List& values) { return to_rational_list(values); }
  static std::string to_string(const Value& x);

  Value add(const Value& x, const Value& y) const;
  Value subtract(const Value& x, const Value& y) const;
  Value multiply(const Value& x, const Value& y) const;
  Value multiply_add(const Value& x, const Value& y, const Value& z) const;
  Value inverse(const Value& x) const;

  void multiply_add(Value* out, const Value* x, const Value* y, const Value* z,
                    std::size_t count) const;
  void subtract_from(Span minuend, std::span<Value> values) const;
  List convolve(Span a, Span b) const;
  static Value clear_denominators(List& values);

 private:
  void reduce(Value& x) const;

  std::optional<mpz_class> modulus_;
  unsigned threads_;
};

}  // namespace fftcore::detail
