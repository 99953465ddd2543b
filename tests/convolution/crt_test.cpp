#include <cmath>

#include <gmpxx.h>
#include <boost/test/unit_test.hpp>

#include "convolution/crt.hpp"
#include "support/products.hpp"

namespace fftcore::testing {
namespace {

using detail::Basis;
using detail::row_group;

/// A group of terms, and their rows as the transforms would leave them.
class CrtCase {
 public:
  CrtCase(const Basis& basis, bool is_signed, gmp_randclass& random) : basis_(basis) {
    mpz_class all = 1;
    for (std::size_t i = 0; i < basis.count; ++i) all *= basis.prime(i);
    const mpz_class most = (all - (all >> 19) - 1) / (is_signed ? 2 : 1);
    terms = {0, 1, most, most - 1};
    // Terms whose y_i are all extreme make the largest sums.
    for (const int step : {0, 1}) {
      mpz_class term = 0;
      for (std::size_t i = 0; i < basis.count; ++i) {
        const std::uint64_t p = basis.prime(i);
        term += all / p * (basis.wide ? p / 2 + step : p - 1 - step);
      }
      if (term %= all; term <= most) terms.push_back(term);
      if (is_signed && all - term <= most) terms.emplace_back(term - all);
    }
    if (is_signed) terms.insert(terms.end(), {-1, -most});
    while (terms.size() < row_group) {
      terms.emplace_back((random.get_z_range(most) >> terms.size() % 3 * 11) *
                         (is_signed && terms.size() % 2 == 0 ? -1 : 1));
    }
    for (std::size_t i = 0; i < basis.count; ++i) {
      const detail::ntt::LimbModulus prime(basis.prime(i));
      for (const mpz_class& term : terms) {
        const std::uint64_t y =
            prime.multiply(mpz_fdiv_ui(term.get_mpz_t(), prime.value()), crt_factor(basis, i));
        narrow_.push_back(static_cast<std::uint32_t>(y));
        wide_.push_back(prime.twiddle(y));
      }
    }
  }

  detail::ResidueRows rows() const {
    const void* const data = basis_.wide ? static_cast<const void*>(wide_.data()) : narrow_.data();
    return {data, basis_.wide, row_group, 0, row_group};
  }

  std::vector<mpz_class> terms;

 private:
  Basis basis_;
  std::vector<std::uint32_t> narrow_;
  std::vector<double> wide_;
};

std::vector<Basis> every_basis(std::size_t most_wide) {
  std::vector<Basis> bases;
  for (std::size_t count = 1; count <= detail::most_narrow_primes; ++count)
    bases.push_back({false, count});
  for (std::size_t count = 1; count <= most_wide; ++count) bases.push_back({true, count});
  return bases;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(crt)

BOOST_AUTO_TEST_CASE(the_primes_are_what_the_bounds_assume) {
  for (const Basis& basis : every_basis(detail::most_wide_primes)) {
    mpz_class sum = 0;
    double bits = 0;
    for (std::size_t i = 0; i < basis.count; ++i) {
      sum += basis.prime(i);
      bits += std::log2(basis.prime(i));
      BOOST_REQUIRE(mpz_probab_prime_p(mpz_class(basis.prime(i)).get_mpz_t(), 10) != 0);
    }
    BOOST_TEST(sum < (basis.wide ? 1UL << 50 : (1UL << 32) - (1UL << 24)));
    BOOST_TEST(detail::least_basis(basis.wide, {bits - 0x1p-17, false}).count == basis.count);
    BOOST_TEST(detail::least_basis(basis.wide, {bits - 0x1p-19, false}).count != basis.count);
  }
}

BOOST_AUTO_TEST_CASE(exact_terms_up_to_the_capacity) {
  gmp_randclass random(gmp_randinit_default);
  random.seed(seeded_random()());
  for (const Basis& basis : every_basis(detail::most_wide_primes)) {
    for (const bool is_signed : {false, true}) {
      const CrtCase example(basis, is_signed, random);
      const std::size_t limbs = mpz_sizeinbase(example.terms[2].get_mpz_t(), 2) / 64 + 1;
      std::vector<std::uint64_t> out(limbs * row_group);
      rebuild_exactly(basis, is_signed, example.rows(), {out.data(), row_group, limbs});
      for (std::size_t i = 0; i < row_group; ++i) {
        mpz_class term = static_cast<std::int64_t>(out[(limbs - 1) * row_group + i]);
        for (std::size_t limb = limbs - 1; limb-- > 0;)
          term = (term << 64) + out[limb * row_group + i];
        BOOST_TEST_INFO(basis.count << (basis.wide ? " wide" : " narrow"));
        BOOST_REQUIRE_EQUAL(term, example.terms[i]);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(terms_modulo_every_width) {
  Random words = seeded_random();
  gmp_randclass random(gmp_randinit_default);
  random.seed(words());
  for (const Basis& basis : every_basis(4)) {
    for (int bits = 1; bits <= 64; ++bits) {
      const CrtCase example(basis, false, random);
      const std::uint64_t top = ~0ULL >> (64 - bits);
      for (const std::uint64_t modulus :
           {top, top / 2 + 1, random_between(words, top / 2 + 1, top)}) {
        std::vector<std::uint64_t> expected, limbs(row_group);
        for (const mpz_class& term : example.terms)
          expected.push_back(mpz_fdiv_ui(term.get_mpz_t(), modulus));
        const detail::ModularCrt crt(basis, modulus);
        crt.rebuild(example.rows(), limbs.data());
        BOOST_TEST_CONTEXT(basis.count << (basis.wide ? " wide" : " narrow") << " mod "
                                       << modulus) {
          BOOST_REQUIRE(limbs == expected);
          if (bits > 32) continue;
          std::vector<std::uint32_t> narrow(row_group);
          crt.rebuild(example.rows(), narrow.data());
          BOOST_REQUIRE(std::ranges::equal(narrow, expected));
        }
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
