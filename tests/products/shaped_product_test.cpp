// A mode's terms, by whichever slice the values allow, against those of the schoolbook's product.

#include <boost/test/unit_test.hpp>

#include <fftcore/internal/shaped_product.hpp>

#include "support/random.hpp"

namespace fftcore::internal {

BOOST_AUTO_TEST_CASE(kept_terms_are_those_of_the_whole_product) {
  testing::Random random = testing::seeded_random();
  const mpz_class one = 1;
  const ProductOptions plainly{ProductMethod::schoolbook};
  // Around 28 bits the terms stop fitting a word, and past 62 the values do.
  for (const unsigned bits : {1, 20, 27, 28, 29, 30, 32, 62, 64, 100}) {
    for (const ConvolutionMode mode : {ConvolutionMode::same, ConvolutionMode::valid}) {
      const bool has_signs = random() % 2 == 0;
      std::vector<IntegerList> lists(2);
      for (IntegerList& list : lists) {
        for (std::size_t size = 1 + random() % 127; list.size() < size;) {
          list.push_back(mpz_class(((one << bits) - 1 - random() % 2) *
                                   (has_signs && random() % 8 == 0 ? -1 : 1)));
        }
      }
      const TermRange kept = terms_of(mode, lists[0].size(), lists[1].size());
      const std::vector<RationalList> fractions{{lists[0], 6}, {lists[1], 1}};
      BOOST_CHECK(shaped_product(fractions, {.kept = kept}, {}) ==
                  slice(product(fractions, plainly), kept.first, kept.count));
      for (const mpz_class& modulus : std::vector<mpz_class>{
               1, 998244353, (one << 32) - 1, one << 32, (one << 63) - 1, one << 63}) {
        BOOST_CHECK(shaped_product_mod(lists, modulus, {.kept = kept}, {}) ==
                    slice(product_mod(lists, modulus, plainly), kept.first, kept.count));
      }
    }
  }
}

}  // namespace fftcore::internal
