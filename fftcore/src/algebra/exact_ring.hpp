#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <gmpxx.h>

#include <fftcore/rational_list.hpp>

#include "algebra/library_ring.hpp"

namespace fftcore::detail {

/// Q, or Z_m for any m from 1. Its members mean what those of WordRing do.
class ExactRing : public LibraryRing<ExactRing, mpq_class> {
 public:
  using Products = WrappedProducts<ExactRing>;

  static constexpr std::size_t short_series = 16, row_lanes = 1, plain_steps = 31;
  static constexpr std::size_t leaf_points = 4;
  static constexpr std::size_t short_divisor = 16;
  static constexpr std::size_t short_polynomial = 64;

  ExactRing(std::optional<mpz_class> modulus, unsigned threads)
      : LibraryRing(threads), modulus_(std::move(modulus)) {}

  bool grows() const { return !modulus_; }
  static bool keeps_transforms(std::size_t /*length*/) { return false; }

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
  bool inverts_up_to(std::size_t n) const;

  void multiply_add_rows(Value* out, const Value* x, const Value* y, const Value* z,
                         std::size_t count) const;
  Value dot(const Value* x, const Value* y, std::size_t count) const;
  void convolve_part(In a, In b, Out out, std::size_t first = 0) const;
  List convolve(In a, In b) const;
  static Value clear_denominators(List& values);

 private:
  void reduce(Value& x) const;

  std::optional<mpz_class> modulus_;
};

}  // namespace fftcore::detail
