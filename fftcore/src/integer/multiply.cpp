#include <algorithm>
#include <climits>
#include <stdexcept>

#include <fftcore/integer.hpp>

#include "convolution/column_adder.hpp"
#include "convolution/word_product.hpp"
#include "platform/call_scope.hpp"
#include "platform/dispatch.hpp"

namespace fftcore {
namespace {

/// Where the transform overtakes GMP, by `./run bench integers.crossover`.
bool transform_wins(std::size_t shorter_limbs) {
  return shorter_limbs >= 200 && detail::active_vector_target() != detail::VectorTarget::scalar;
}

std::span<const std::uint64_t> limbs_of(const mpz_class& value) {
  return {mpz_limbs_read(value.get_mpz_t()), mpz_size(value.get_mpz_t())};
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
  const detail::CallScope scope(options);
  detail::ColumnAdder adder;
  detail::WordProduct(detail::Slice<std::uint64_t>::whole(limbs_of(a), limbs_of(b)), options)
      .read(detail::ReadOrder::ascending, [&](const detail::Terms& columns) {
        adder.add(columns, 0, columns.count, out + columns.begin);
      });
  out[size - 1] = adder.take_limb();
  mpz_limbs_finish(product.get_mpz_t(), sgn(a) == sgn(b) ? size : -size);
  return product;
}

}  // namespace fftcore
