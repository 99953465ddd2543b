#include <algorithm>
#include <bit>
#include <climits>
#include <cstring>
#include <stdexcept>

#include <fftcore/integer.hpp>

#include "convolution/word_product.hpp"
#include "transform/dispatch.hpp"

namespace fftcore {
namespace {

static_assert(std::endian::native == std::endian::little, "a limb is read as two 32-bit digits");

/// Where the transform overtakes GMP, by `./run bench integers.crossover`.
bool transform_wins(std::size_t shorter_limbs) {
  switch (detail::active_vector_target()) {
    case detail::VectorTarget::avx512:
      return shorter_limbs >= 400;
    case detail::VectorTarget::avx2:
      return shorter_limbs >= 1000;
    default:
      return false;
  }
}

detail::Scratch<std::uint32_t> binary_digits(const mpz_class& value) {
  detail::Scratch<std::uint32_t> digits(2 * mpz_size(value.get_mpz_t()));
  std::memcpy(digits.data(), mpz_limbs_read(value.get_mpz_t()), digits.span().size_bytes());
  return digits;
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

  const auto x = binary_digits(a);
  const auto y = &a == &b ? detail::Scratch<std::uint32_t>() : binary_digits(b);
  const auto size = static_cast<mp_size_t>(a_limbs + b_limbs);
  mpz_class product;
  auto* out = reinterpret_cast<unsigned char*>(mpz_limbs_write(product.get_mpz_t(), size));
  detail::advise_huge_pages(out, size * sizeof(mp_limb_t));
  __uint128_t carry = 0;
  const auto add_columns = [&](std::size_t begin, std::span<const detail::Int192> columns) {
    __uint128_t sum = carry;
    unsigned char* to = out + begin * sizeof(std::uint32_t);
    for (const detail::Int192& column : columns) {
      sum += column.low_128();
      const auto digit = static_cast<std::uint32_t>(sum);
      std::memcpy(to, &digit, sizeof digit);
      to += sizeof digit;
      sum >>= 32;
    }
    carry = sum;
  };
  multiply_words(detail::WordOperand(detail::Words(x.span())),
                 detail::WordOperand(detail::Words(&a == &b ? x.span() : y.span())), options,
                 detail::ReadOrder::ascending, add_columns);
  const detail::Int192 top_column{};
  add_columns(2 * size - 1, {&top_column, 1});
  mpz_limbs_finish(product.get_mpz_t(), sgn(a) == sgn(b) ? size : -size);
  return product;
}

}  // namespace fftcore
