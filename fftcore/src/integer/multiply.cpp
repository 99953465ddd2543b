#include <algorithm>
#include <climits>
#include <stdexcept>

#include <fftcore/integer.hpp>

#include "convolution/word_product.hpp"
#include "platform/dispatch.hpp"

namespace fftcore {
namespace {

/// Where the transform overtakes GMP, by `./run bench integers.crossover`.
bool transform_wins(std::size_t shorter_limbs) {
  switch (detail::active_vector_target()) {
    case detail::VectorTarget::avx512:
      return shorter_limbs >= 600;
    case detail::VectorTarget::avx2:
      return shorter_limbs >= 1000;
    default:
      return false;
  }
}

/// Whole limbs need five primes, where twice as many halves of limbs would need three.
detail::WordOperand limbs_of(const mpz_class& value) {
  return detail::WordOperand(
      std::span(mpz_limbs_read(value.get_mpz_t()), mpz_size(value.get_mpz_t())));
}

}  // namespace

mpz_class multiply(const mpz_class& a, const mpz_class& b, const ProductOptions& options) {
  const std::size_t a_limbs = mpz_size(a.get_mpz_t()), b_limbs = mpz_size(b.get_mpz_t());
  // GMP aborts beyond this.
  if (a_limbs + b_limbs > INT_MAX) throw std::length_error("the product has too many digits");
  const std::size_t shorter = std::min(a_limbs, b_limbs);
  if (shorter == 0 || (options.method == ProductMethod::automatic && !transform_wins(shorter))) {
    detail::report_method(options, ProductMethod::automatic);
    return a * b;
  }

  const auto size = static_cast<mp_size_t>(a_limbs + b_limbs);
  mpz_class product;
  mp_limb_t* const out = mpz_limbs_write(product.get_mpz_t(), size);
  detail::advise_huge_pages(out, size * sizeof(mp_limb_t));
  __uint128_t carry = 0;
  const auto add_columns = [&](std::size_t begin, std::span<const detail::Int192> columns) {
    __uint128_t pending = carry;
    mp_limb_t* to = out + begin;
    for (const detail::Int192& column : columns) {
      pending += column.low;
      *to++ = static_cast<mp_limb_t>(pending);
      pending = (pending >> 64) + (__uint128_t{column.high} << 64 | column.middle);
    }
    carry = pending;
  };
  multiply_words(limbs_of(a), limbs_of(b), options, detail::ReadOrder::ascending, add_columns);
  out[size - 1] = static_cast<mp_limb_t>(carry);
  mpz_limbs_finish(product.get_mpz_t(), sgn(a) == sgn(b) ? size : -size);
  return product;
}

}  // namespace fftcore
