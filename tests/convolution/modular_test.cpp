#include <algorithm>
#include <limits>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/convolution.hpp>

#include "convolution/planner.hpp"
#include "support/products.hpp"
#include "transform/ntt/roots.hpp"

namespace fftcore::testing {
namespace {

using Words = std::vector<std::uint32_t>;
constexpr std::uint32_t ntt_prime = 998244353;

template <class T>
void check_every_method(const std::vector<T>& a, const std::vector<T>& b, T modulus) {
  const std::vector<T> expected = naive_product_mod(a, b, modulus);
  for (const ProductMethod method : every_product_method) {
    BOOST_TEST_INFO(a.size() << " x " << b.size() << " mod " << modulus << " method "
                             << static_cast<int>(method));
    BOOST_REQUIRE(convolve_mod(a, b, modulus, {method}) == expected);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(modular)

BOOST_AUTO_TEST_CASE(any_32_bit_modulus) {
  for_each_modular_case(word_moduli, check_every_method<std::uint32_t>);
}

BOOST_AUTO_TEST_CASE(any_64_bit_modulus) {
  for_each_modular_case(limb_moduli, check_every_method<std::uint64_t>);
}

BOOST_AUTO_TEST_CASE(zero_modulus_is_refused) {
  BOOST_CHECK_THROW(convolve_mod(Words{1}, Words{1}, 0), std::invalid_argument);
  const std::vector<std::uint64_t> wide{1};
  BOOST_CHECK_THROW(convolve_mod(wide, wide, 0), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(schoolbook_across_tiles_and_groups) {
  Random random = seeded_random();
  check_every_method(random_values<std::uint32_t>(random, 4200),
                     random_values<std::uint32_t>(random, 131), ntt_prime);
}

BOOST_AUTO_TEST_CASE(long_products_on_any_number_of_threads) {
  Random random = seeded_random();
  for (int round = 0; round < 40; ++round) {
    const auto length = [&] {
      return random_between<std::size_t>(random, 1, std::size_t{2} << (random() % 17));
    };
    const Words a = random_values<std::uint32_t>(random, length());
    const Words b = random_values<std::uint32_t>(random, length());
    const std::uint32_t prime = round % 4 == 0 ? 1000000007 : round % 4 == 1 ? 7340033 : ntt_prime;
    const Words c = convolve_mod(a, b, prime);
    BOOST_TEST_CONTEXT(a.size() << " x " << b.size() << " mod " << prime) {
      BOOST_REQUIRE(agrees_at_a_point(a, b, c, prime, random));
      const auto threads = static_cast<unsigned>(round % 6);
      BOOST_REQUIRE(convolve_mod(a, b, prime, {ProductMethod::fft, threads}) == c);
      BOOST_REQUIRE(convolve_mod(a, b, prime, {ProductMethod::blocks, threads}) == c);
    }
  }
}

BOOST_AUTO_TEST_CASE(worst_case_values_through_every_level) {
  const std::size_t n = (std::size_t{1} << 20) + 1;  // the result no longer fits one piece
  for (const std::uint32_t value : {ntt_prime - 1, std::numeric_limits<std::uint32_t>::max()}) {
    const Words c = convolve_mod(Words(n, value), Words(2 * n - 3, value), ntt_prime);
    const std::uint64_t square = std::uint64_t{value} * value % ntt_prime;
    std::size_t wrong = 0;
    for (std::size_t k = 0; k < c.size(); ++k) {
      wrong += c[k] != std::min({k + 1, n, c.size() - k}) * square % ntt_prime ? 1 : 0;
    }
    BOOST_TEST(wrong == 0U);
  }
}

BOOST_AUTO_TEST_CASE(sums_on_both_sides_of_each_width) {
  // The largest residues, at the lengths where their sums outgrow 32, 64 and 128 bits.
  for (const auto& [modulus, edge] : {std::pair<std::uint64_t, std::size_t>{4097, 256},
                                      {32768, 4},
                                      {32769, 4},
                                      {(1U << 30) - 1, 8},
                                      {1U << 30, 16},
                                      {(1ULL << 44) - 1, 256},
                                      {1ULL << 44, 256},
                                      {~0ULL, 256},
                                      {1ULL << 61, 64},
                                      {~0ULL, 2}}) {
    for (const std::size_t m : {edge - 1, edge, edge + 1, 2 * edge + 1}) {
      check_every_method<std::uint64_t>(std::vector(m + 40, modulus - 1),
                                        std::vector(m, modulus - 1), modulus);
    }
  }
}

BOOST_AUTO_TEST_CASE(every_width_of_modulus) {
  Random random = seeded_random();
  for (int bits = 1; bits <= 64; ++bits) {
    const std::uint64_t top = ~0ULL >> (64 - bits);
    for (const std::uint64_t modulus : {top, random_between(random, top / 2 + 1, top)}) {
      const auto values = [&] {
        return random_values<std::uint64_t>(random, random_between(random, 60, 330), 0,
                                            modulus - 1);
      };
      check_every_method(values(), values(), modulus);
    }
  }
}

BOOST_AUTO_TEST_CASE(wide_moduli_with_their_own_roots) {
  Random random = seeded_random();
  // Sparse and not, near 2^30 and 2^50, and one too large.
  for (const std::uint64_t prime :
       {2013265921ULL, 1073872897ULL, (15ULL << 44) + 1, (63ULL << 44) + 1, (7ULL << 50) + 1}) {
    const bool has_roots = prime < detail::ntt::wide_modulus_limit;
    BOOST_TEST(
        detail::own_route({900, 700, 0, 1599}, prime, ProductMethod::fft, false).basis.count ==
        (has_roots ? 1U : 0U));
    check_every_method(random_values<std::uint64_t>(random, 900),
                       random_values<std::uint64_t>(random, 700), prime);
    const auto a = random_values<std::uint64_t>(random, 70000),
               b = random_values<std::uint64_t>(random, 50000);
    BOOST_TEST(agrees_at_a_point(a, b, convolve_mod(a, b, prime), prime, random));
  }
}

BOOST_AUTO_TEST_CASE(the_method_asked_for_runs) {
  const auto method_for = [](std::size_t n, std::size_t m, std::uint32_t modulus,
                             ProductMethod asked) {
    ProductMethod used = ProductMethod::automatic;
    convolve_mod(Words(n, 1), Words(m, 1), modulus, {asked, 1, &used});
    return used;
  };
  for (const std::uint32_t modulus : {17U, ntt_prime, 1000000007U, 4294967291U}) {
    for (const ProductMethod asked : every_product_method) {
      if (asked == ProductMethod::automatic) continue;
      BOOST_CHECK(method_for(3, 2, modulus, asked) == asked);
      BOOST_CHECK(method_for(400, 300, modulus, asked) == asked);
    }
  }
  BOOST_CHECK(method_for(9, 4, ntt_prime, ProductMethod::automatic) == ProductMethod::schoolbook);
  BOOST_CHECK(method_for(4096, 4096, ntt_prime, ProductMethod::automatic) == ProductMethod::fft);
  BOOST_CHECK(method_for(100000, 200, ntt_prime, ProductMethod::automatic) ==
              ProductMethod::blocks);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
