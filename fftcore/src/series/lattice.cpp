// The public call on convolutions over sets and divisors.

#include <fftcore/counting.hpp>

#include <bit>
#include <stdexcept>

#include "generic/divisors.hpp"
#include "generic/subsets.hpp"
#include "series/calls.hpp"
#include "series/growth.hpp"
#include "series/small_primes.hpp"

namespace fftcore {
namespace detail {
namespace {

/// The transform gains a factor n, which an even modulus n times as large has room for.
template <class Ring>
ListOf<Ring> xor_in_even_modulus(const Ring& ring, const ListOf<Ring>& a, const ListOf<Ring>& b,
                                 const mpz_class& modulus) {
  return through_wider_ring(ring, modulus * a.size(), [&](const auto& wider) {
    auto c = generic::scaled_xor_convolution(wider, wider.list_of(ring.to_rationals(a)),
                                             wider.list_of(ring.to_rationals(b)));
    const auto n = wider.value_of(c.size());
    for (auto& value : c) value /= n;
    return c;
  });
}

template <class Ring>
ListOf<Ring> convolved_by(const Ring& ring, IndexOperation operation, ListOf<Ring> a,
                          ListOf<Ring> b, const AlgebraOptions& options) {
  using enum IndexOperation;
  switch (operation) {
    case bit_and:
    case bit_or:
      return generic::and_or_convolution(ring, std::move(a), std::move(b), operation == bit_and);
    case bit_xor:
      if (!ring.inverts_up_to(2)) return xor_in_even_modulus(ring, a, b, *options.modulus);
      return generic::xor_convolution(ring, std::move(a), std::move(b));
    case subset:
      return generic::subset_convolution(ring, std::move(a), b);
    case gcd:
    case lcm:
      return generic::gcd_lcm_convolution(ring, std::move(a), std::move(b), operation == gcd);
  }
  throw std::invalid_argument("there is no such operation on indices");
}

}  // namespace
}  // namespace detail

template <ExactList List>
List convolve_by(IndexOperation operation, const List& a, const List& b,
                 const AlgebraOptions& options) {
  const std::size_t n = a.size();
  if (b.size() != n) throw std::invalid_argument("the two lists must have the same length");
  if (operation < IndexOperation::gcd && n > 0 && !std::has_single_bit(n)) {
    throw std::invalid_argument("the length must be a power of two, and is " + std::to_string(n));
  }
  return detail::list_from<List>(options, [&]<class Ring>(const Ring& ring) {
    auto x = ring.list_of(a), y = ring.list_of(b);
    if (n == 0) return x;
    // Over Q the sums are of integers, which need no gcds.
    const auto denominator = ring.multiply(ring.clear_denominators(x), ring.clear_denominators(y));
    double bits = 0;
    if constexpr (std::is_same_v<Ring, detail::ExactRing>) {
      bits = detail::common_width(x) + detail::common_width(y) + 256;
    }
    const double lists = operation == IndexOperation::subset ? 2 * std::log2(n) + 4 : 3;
    detail::require_values(options, static_cast<double>(n) * lists, bits);
    x = detail::convolved_by(ring, operation, std::move(x), std::move(y), options);
    generic::scale(ring, x, ring.inverse(denominator));
    return x;
  });
}

FFTCORE_FOR_EXACT_LISTS(convolve_by);

}  // namespace fftcore
