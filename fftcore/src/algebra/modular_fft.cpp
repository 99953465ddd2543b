// The discrete Fourier transform in Z_m, in natural order, and its roots of unity.

#include <fftcore/polynomial.hpp>

#include <algorithm>
#include <stdexcept>
#include <string>

#include <fftcore/numtheory.hpp>

#include "algebra/in_ring.hpp"
#include "generic/geometric.hpp"

namespace fftcore {
namespace {

/// Whether root^(n/q) − 1 has an inverse for each prime q of n. If also root^n = 1, the root is
/// principal: the powers of root^k sum to 0 for 0 < k < n, and n has an inverse.
bool has_full_order(const mpz_class& root, std::uint64_t n,
                    const std::vector<std::uint64_t>& primes, const mpz_class& modulus) {
  return std::ranges::all_of(primes, [&](std::uint64_t q) {
    return fftcore::gcd(power_mod(root, n / q, modulus) - 1, modulus) == 1;
  });
}

void require_principal(const mpz_class& root, std::size_t n, const AlgebraOptions& options) {
  if (!options.modulus) throw std::invalid_argument("this transform needs a modulus");
  const mpz_class& modulus = *options.modulus;
  const std::string order = std::to_string(n);
  if (subtract_mod(power_mod(root, n, modulus), 1, modulus) != 0) {
    throw std::invalid_argument("the root to the power " + order + " is not 1; a transform of " +
                                order + " values needs a root of order " + order);
  }
  if (!has_full_order(root, n, factor(n), modulus)) {
    throw std::invalid_argument("the root is not a principal root of unity of order " + order +
                                ": a lower power of it is 1 modulo a factor of the modulus");
  }
}

template <class List>
List transform_mod(const List& values, const mpz_class& root, bool inverse,
                   const AlgebraOptions& options) {
  require_principal(root, values.size(), options);
  if (values.empty()) return {};
  return detail::in_ring<List>(options, [&](const auto& ring) {
    const auto base = ring.value_of(mpq_class(root));
    auto result = generic::evaluate_geometric(ring, ring.list_of(values), ring.value_of(1),
                                              inverse ? ring.inverse(base) : base, values.size());
    if (inverse) generic::scale(ring, result, ring.inverse(ring.value_of(values.size())));
    return detail::to_list<List>(ring, std::move(result));
  });
}

}  // namespace

template <ExactList List>
List fft_mod(const List& values, const mpz_class& root, const AlgebraOptions& options) {
  return transform_mod(values, root, false, options);
}

template <ExactList List>
List ifft_mod(const List& values, const mpz_class& root, const AlgebraOptions& options) {
  return transform_mod(values, root, true, options);
}

template RationalList fft_mod(const RationalList&, const mpz_class&, const AlgebraOptions&);
template RationalList ifft_mod(const RationalList&, const mpz_class&, const AlgebraOptions&);
template std::vector<std::uint32_t> fft_mod(const std::vector<std::uint32_t>&, const mpz_class&,
                                            const AlgebraOptions&);
template std::vector<std::uint32_t> ifft_mod(const std::vector<std::uint32_t>&, const mpz_class&,
                                             const AlgebraOptions&);

mpz_class root_of_unity(std::size_t n, const mpz_class& prime) {
  if (!test_primality(prime)) {
    throw std::invalid_argument("the modulus is not prime, so it has no standard root of unity");
  }
  const mpz_class group = prime - 1;
  if (n == 0 || group % n != 0) {
    throw std::invalid_argument("the modulus has no root of unity of order " + std::to_string(n) +
                                ": the order must divide the modulus minus 1");
  }
  // A primitive root is known only by the factors of prime − 1, which for a long prime may be
  // out of reach.
  const std::uint64_t order = group.fits_ulong_p() ? group.get_ui() : n;
  const std::vector<std::uint64_t> primes = factor(order);
  for (mpz_class base = 1;; ++base) {
    if (has_full_order(power_mod(base, group / order, prime), order, primes, prime)) {
      return power_mod(base, group / n, prime);
    }
  }
}

}  // namespace fftcore
