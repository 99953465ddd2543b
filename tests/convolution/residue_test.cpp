#include <algorithm>

#include <boost/test/unit_test.hpp>

#include "convolution/residue_product.hpp"
#include "support/products.hpp"

namespace fftcore::testing {
namespace {

using detail::Plan;
using Residues = std::vector<std::uint64_t>;

/// The largest and the least of the sparse primes, and a prime just below the wide limit.
const std::uint64_t test_wide_primes[] = {detail::wide_primes.front(), detail::wide_primes.back(),
                                          1124800210665473};

template <class W>
Residues product_by_plan(const Residues& a, const Residues& b, std::uint64_t prime,
                         const Plan& plan, unsigned threads = 1) {
  std::vector<W> out(a.size() + b.size() - 1, 7);
  detail::ResidueProduct<W>(prime, plan, 1, threads)
      .multiply({std::span(a), std::span(b), nullptr, 0, out});
  Residues product;
  for (const W value : out) product.push_back(detail::ntt::LimbModulus(prime).residue_of(value));
  return product;
}

template <class W>
void check_every_cover(std::uint64_t prime) {
  Random random = seeded_random();
  for (const std::array<std::size_t, 3> lengths : {std::array<std::size_t, 3>{64},
                                                   {64, 64},
                                                   {128, 64},
                                                   {128, 64, 64},
                                                   {256, 128, 64},
                                                   {512, 64, 64},
                                                   {1024, 64},
                                                   {4096, 4096},
                                                   {16384, 2048, 512},
                                                   {32768, 256, 256}}) {
    const std::size_t cover = lengths[0] + lengths[1] + lengths[2];
    for (const std::size_t total :
         {cover, cover - 1, cover - 17, cover - 63, cover + 1, cover + detail::longest_tail}) {
      for (const std::size_t m : {std::size_t{1}, total / 5 + 1, total / 2 + 1}) {
        const Residues a = random_values<std::uint64_t>(random, total + 1 - m);
        const Residues other = random_values<std::uint64_t>(random, m);
        const Residues& b = a.size() == m ? a : other;
        const Residues c = product_by_plan<W>(a, b, prime, {ProductMethod::fft, lengths});
        BOOST_TEST_INFO(total << " terms, m = " << m << ", first piece " << lengths[0] << " mod "
                              << prime);
        BOOST_REQUIRE(agrees_at_a_point(a, b, c, prime, random));
      }
    }
  }
}

/// The kernels' own ranges, on columns whose values all stand at the stated bound.
void check_wide_pass(std::uint64_t prime, bool joins, std::size_t quarter, double bound_in,
                     double bound_out) {
  Random random = seeded_random();
  constexpr std::size_t length = 1 << 14;
  const auto roots = detail::ntt::RootTableOf<double>::get(prime, length);
  const auto kernel = joins ? roots->kernels().join : roots->kernels().split;
  const auto p = static_cast<std::int64_t>(prime);
  std::vector<double> extreme, reduced;
  while (extreme.size() < length) {
    const std::int64_t size = static_cast<std::int64_t>(bound_in * static_cast<double>(p)) -
                              random_between(random, 0, 1 << 20);
    const std::int64_t value = random() % 2 == 0 ? size : -size;
    extreme.push_back(static_cast<double>(value));
    reduced.push_back(roots->modulus().twiddle((value % p + p) % p));
  }
  for (auto* values : {&extreme, &reduced})
    kernel(roots->field(), values->data(), quarter, quarter, 0, length / 4 / quarter);
  for (std::size_t i = 0; i < length; ++i) {
    const bool holds =
        std::abs(extreme[i]) <= bound_out * static_cast<double>(p) &&
        (static_cast<std::int64_t>(extreme[i]) - static_cast<std::int64_t>(reduced[i])) % p == 0;
    if (!holds)
      BOOST_FAIL("value " << i << " mod " << prime << (joins ? " going up" : " going down"));
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(residues)

BOOST_AUTO_TEST_CASE(every_way_to_cover_the_result) {
  check_every_cover<std::uint32_t>(998244353);
  for (const std::uint64_t prime : test_wide_primes) check_every_cover<double>(prime);
}

BOOST_AUTO_TEST_CASE(wide_passes_keep_their_ranges) {
  for (const std::uint64_t prime : detail::wide_primes) {
    check_wide_pass(prime, false, 16, 3.28, 2);
    check_wide_pass(prime, false, 64, 2, 3.28);
    check_wide_pass(prime, true, 16, 1.134, 1.134);
  }
  BOOST_REQUIRE(!detail::ntt::is_sparse(test_wide_primes[2]));
  check_wide_pass(test_wide_primes[2], false, 16, 2.13, 2.13);
  check_wide_pass(test_wide_primes[2], true, 16, 1, 1);
}

BOOST_AUTO_TEST_CASE(largest_wide_residues_through_every_level) {
  constexpr std::size_t n = 1 << 16;
  for (const std::uint64_t prime : test_wide_primes) {
    const Residues c = product_by_plan<double>(Residues(n, prime / 2), Residues(n, prime / 2 + 1),
                                               prime, {ProductMethod::fft, {2 * n}}, 2);
    const auto each = static_cast<std::uint64_t>(__uint128_t{prime / 2} * (prime / 2 + 1) % prime);
    std::size_t wrong = 0;
    for (std::size_t k = 0; k < c.size(); ++k)
      wrong += c[k] != __uint128_t{each} * std::min(k + 1, c.size() - k) % prime ? 1 : 0;
    BOOST_TEST(wrong == 0U);
  }
}

BOOST_AUTO_TEST_CASE(both_sizes_of_leaf) {
  Random random = seeded_random();
  // 12289 has roots of order 2^12: the lesser leaf reaches 2^15, and the greater 2^16.
  for (const std::size_t length : {1 << 16, 1 << 15, 1 << 16}) {
    const Residues a = random_values<std::uint64_t>(random, length / 2),
                   b = random_values<std::uint64_t>(random, length / 2);
    const Residues c = product_by_plan<std::uint32_t>(a, b, 12289, {ProductMethod::fft, {length}});
    for (int point = 0; point < 3; ++point) BOOST_TEST(agrees_at_a_point(a, b, c, 12289, random));
  }
}

BOOST_AUTO_TEST_CASE(lengths_beyond_the_roots) {
  Random random = seeded_random();
  constexpr std::uint64_t prime = 17;
  const std::size_t longest = detail::ntt::longest_transform(prime);
  BOOST_TEST(longest == 256U);
  for (const std::size_t m : {127, 128, 129, 256, 257, 700}) {
    const Residues a = random_values<std::uint64_t>(random, 900),
                   b = random_values<std::uint64_t>(random, m);
    const Plan plan =
        detail::plan_transforms({a.size(), m, 0, a.size() + m - 1}, ProductMethod::fft, longest);
    BOOST_REQUIRE(product_by_plan<std::uint32_t>(a, b, prime, plan) ==
                  naive_product_mod(a, b, prime));
  }
  for (const std::uint32_t narrow : detail::crt_primes) {
    BOOST_TEST(detail::ntt::longest_transform(narrow) >= detail::crt_longest_transform);
  }
  for (const std::uint64_t wide : detail::wide_primes) {
    BOOST_TEST(detail::ntt::longest_transform<double>(wide) >= detail::crt_longest_transform);
  }
}

BOOST_AUTO_TEST_CASE(more_moduli_than_the_caches_keep) {
  Random random = seeded_random();
  const Residues a = random_values<std::uint64_t>(random, 33),
                 b = random_values<std::uint64_t>(random, 32);
  std::size_t used = 0;
  for (std::uint64_t modulus = 65; used < 400; modulus += 64) {
    if (detail::ntt::longest_transform(modulus) == 0) continue;
    ++used;
    BOOST_REQUIRE(product_by_plan<std::uint32_t>(a, b, modulus, {ProductMethod::fft, {64}}) ==
                  naive_product_mod(a, b, modulus));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
