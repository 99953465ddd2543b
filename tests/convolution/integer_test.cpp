#include <stdexcept>
#include <string>

#include <boost/test/unit_test.hpp>

#include <fftcore/integer.hpp>

#include "support/products.hpp"

namespace fftcore::testing {
namespace {

void check_integer_product(const mpz_class& a, const mpz_class& b) {
  const mpz_class expected = a * b;
  const std::string a_text = a.get_str(), b_text = b.get_str(), text = expected.get_str();
  for (const ProductMethod method : every_product_method) {
    if (method == ProductMethod::schoolbook && text.size() > 20000) continue;
    BOOST_TEST_CONTEXT(a_text.size() << " x " << b_text.size() << " digits, method "
                                     << static_cast<int>(method)) {
      BOOST_REQUIRE(multiply(a, b, {method}) == expected);
      BOOST_REQUIRE(multiply_decimal(a_text, b_text, {method}) == text);
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(integers)

BOOST_AUTO_TEST_CASE(random_products_on_both_sides_of_the_crossover) {
  gmp_randclass random(gmp_randinit_default);
  random.seed(seeded_random()());
  for (const unsigned a_bits : {0, 1, 31, 64, 65, 3000, 12736, 12800, 130000}) {
    const mpz_class a = random.get_z_bits(a_bits);
    for (const unsigned b_bits : {1, 33, 2000, 100000}) {
      const mpz_class b = random.get_z_bits(b_bits);
      check_integer_product(b_bits % 2 == 0 ? a : -a, a_bits % 2 == 0 ? b : -b);
    }
    check_integer_product(a, a);
  }
}

BOOST_AUTO_TEST_CASE(longest_carries) {
  for (const unsigned digits : {1, 8, 9, 10, 18, 64, 6400}) {
    for (const unsigned base : {2, 10}) {
      mpz_class power;
      mpz_ui_pow_ui(power.get_mpz_t(), base, digits);
      check_integer_product(power - 1, 1 - power);
      check_integer_product(power - 1, power + 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(numerals) {
  BOOST_TEST(multiply_decimal("+007", "-0006") == "-42");
  BOOST_TEST(multiply_decimal("-000", "5") == "0");
  for (const char* text : {"", "-", "1 2", "12a", "1.0", "--1", "1/", "1:"}) {
    BOOST_CHECK_THROW(multiply_decimal(text, "0"), std::invalid_argument);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
