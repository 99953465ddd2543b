#include <algorithm>
#include <limits>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include <fftcore/convolution.hpp>

#include "convolution/crt.hpp"
#include "convolution/residue_product.hpp"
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

BOOST_AUTO_TEST_CASE(every_way_to_cover_the_result) {
  Random random = seeded_random();
  const detail::ntt::WordModulus modulus(ntt_prime);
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
        const Words a = random_values<std::uint32_t>(random, total + 1 - m);
        const Words other = random_values<std::uint32_t>(random, m);
        const Words& b = a.size() == m ? a : other;
        Words c(total, 7);
        multiply_residues(a, b, c, modulus, detail::Plan{ProductMethod::fft, lengths}, 1);
        BOOST_TEST_INFO(total << " terms, m = " << m << ", first piece " << lengths[0]);
        BOOST_REQUIRE(agrees_at_a_point(a, b, c, ntt_prime, random));
      }
    }
  }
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

BOOST_AUTO_TEST_CASE(lengths_beyond_the_roots) {
  Random random = seeded_random();
  constexpr std::uint32_t prime = 17;
  const std::size_t longest = detail::ntt::longest_transform(prime);
  BOOST_TEST(longest == 256U);
  for (const std::size_t m : {127, 128, 129, 256, 257, 700}) {
    const Words a = random_values<std::uint32_t>(random, 900);
    const Words b = random_values<std::uint32_t>(random, m);
    Words c(a.size() + m - 1, 7);
    const detail::Plan plan = detail::plan_product(a.size(), m, ProductMethod::fft, longest);
    multiply_residues(a, b, c, detail::ntt::WordModulus(prime), plan, 1);
    BOOST_REQUIRE(c == naive_product_mod(a, b, prime));
  }
  for (const std::uint32_t crt_prime : detail::crt_primes) {
    BOOST_TEST(detail::ntt::longest_transform(crt_prime) >= detail::crt_longest_transform);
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
