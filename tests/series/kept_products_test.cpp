// Products on kept transforms, against the schoolbook.

#include <boost/test/unit_test.hpp>

#include "algebra/limb_ring.hpp"
#include "algebra/word_ring.hpp"
#include "series/naive.hpp"

namespace fftcore::testing::series {
namespace {

template <class Ring>
struct Twins {
  using List = typename Ring::List;

  Twins(Limb modulus, Random& source)
      : ring(static_cast<typename Ring::Value>(modulus), 1), naive{modulus}, random(source) {}

  static List narrowed(const Poly& a) { return {a.begin(), a.end()}; }

  /// Two products summed, and one alone, each of exactly `terms` terms.
  void check_whole(Size terms) {
    const Size size = random_between<Size>(random, 1, terms);
    const Poly a = naive.draw(random, size), b = naive.draw(random, terms + 1 - size);
    const Poly expected = naive.times(a, b, terms);
    auto products = ring.whole_products(terms, terms);
    const auto left = products.transform(narrowed(a)), right = products.transform(narrowed(b));
    List out(terms);
    products.multiply(narrowed(a), right, out);
    BOOST_CHECK(out == narrowed(expected));
    products.add(left, right);
    products.add(right, left);
    products.finish(out);
    BOOST_CHECK(out == narrowed(naive.times(expected, {2}, terms)));
  }

  void check_middle(Size terms, Size kept) {
    const Size count = random_between<Size>(random, 1, kept - 1);
    const Poly a = naive.draw(random, terms - count), b = naive.draw(random, kept);
    const Poly whole = naive.times(a, b, kept);
    auto products = ring.middle_products(terms, terms);
    List out(count);
    products.multiply(narrowed(a), products.transform(narrowed(b)), out, kept - count);
    BOOST_CHECK(std::ranges::equal(out, std::span(whole).last(count)));
  }

  /// The largest terms that a sum may reach.
  void check_fullest_sum(Size length) {
    typename Ring::Products products(ring, length);
    const auto full = products.transform(narrowed(Poly(length, naive.m - 1)));
    for (int k = 0; k < 4; ++k) products.add(full, full);
    List out(length);
    products.finish(out);
    BOOST_CHECK(out == narrowed(Poly(length, 4 * length % naive.m)));
  }

  void check() {
    // Each side of three quarters: below the least truncated length, at it, and past the cache.
    for (const Size terms : {40, 128, 192, 257, 384, 385, 768, 769, 1536, 3072}) {
      BOOST_TEST_CONTEXT("modulo " << naive.m << ", " << terms << " terms") {
        check_whole(terms);
        check_middle(terms, random() % 2 == 0 ? terms : random_between<Size>(random, 2, terms));
      }
    }
    for (Size length = 64; length <= 1 << 14; length *= 2) check_fullest_sum(length);
  }

  Ring ring;
  Naive naive;
  Random& random;
};

}  // namespace

BOOST_AUTO_TEST_CASE(kept_products_agree_with_the_schoolbook) {
  Random random = seeded_random();
  // 257 · 769 has roots, and is no prime.
  for (const Limb m : {2U, 257U * 769U, 998244353U, 1000000007U, 1U << 30, ~0U}) {
    Twins<detail::WordRing>(m, random).check();
  }
  // The second has roots, and the others take each number of primes up to five.
  for (const Limb m : {Limb{1} << 32, (Limb{15} << 44) + 1, (Limb{1} << 53) - 1, ~Limb{0}}) {
    Twins<detail::LimbRing>(m, random).check();
  }
}

BOOST_AUTO_TEST_CASE(six_primes_hold_the_fullest_sum) {
  Random random = seeded_random();
  Twins<detail::LimbRing> twins(~Limb{0}, random);
  for (const Size length : {1 << 18, 1 << 19}) twins.check_fullest_sum(length);
}

}  // namespace fftcore::testing::series
