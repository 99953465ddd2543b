#include <cstdlib>
#include <string>

#include <boost/test/unit_test.hpp>

#include "numbers/numbers.hpp"
#include "numbers/numeral.hpp"
#include "numbers/print.hpp"
#include "numbers/rows.hpp"
#include "support/random.hpp"

namespace fftcore::formats {
namespace {

const Context silent;

// The rows as `1 2; 3 4`, or the error.
std::string rows_in(const std::string& text, const ListOptions& options = {}) {
  Source source = value_source(text, silent, "f");
  source.is_file = true;
  try {
    const Rows rows = parse_rows(source, Domain::rational, options);
    std::string result;
    for (std::size_t i = 0; i < rows.cells.size(); ++i) {
      if (i > 0) result += i % rows.width == 0 ? "; " : " ";
      result += format_rational(rows.cells.exact[i]);
    }
    return result;
  } catch (const Error& error) {
    return error.what();
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_matrix_reads_alike_in_every_form) {
  for (const char* text :
       {"1 -2\n3 4\n", "1 -2; 3 4", "[[1,-2],[3,4]]", "[1 -2; 3 4]", "(1,-2) (3,4)", "1,-2\r3,4",
        "x;y\n1;-2\n\n3;4;\n", "A = [[1, −2],\n     [3, 4]]", "array([[ 1., -2.],\n [ 3.,  4.]])",
        "[[ 1\n  -2]\n [ 3\n   4]]", "Points\nx\ty\n1\t-2\n3\t4", "{{1, -2}, {3, 4}}"}) {
    BOOST_CHECK_EQUAL(rows_in(text), "1 -2; 3 4");
  }
  BOOST_CHECK_EQUAL(rows_in("0,5;1\n2;3,25\n"), "1/2 1; 2 13/4");
  BOOST_CHECK_EQUAL(rows_in("2 1\n5\n6\n", {.counted = true}), "5; 6");
}

BOOST_AUTO_TEST_CASE(a_faulty_matrix_is_located) {
  BOOST_CHECK_EQUAL(rows_in("1 2; 3"), "f:1:6: this row has 1 number, but the first has 2");
  BOOST_CHECK_EQUAL(rows_in("1 2\n3 4 5\n"),
                    "f:2:1: this row has 3 cells, but the table has 2 columns");
  BOOST_CHECK_EQUAL(rows_in("1,2,3\n4,,6\n"), "f:2:3: an empty cell; write 0 if it is zero");
  BOOST_CHECK_EQUAL(rows_in("[[1,2],[3,4]"), "f:1:1: this bracket is never closed");
  BOOST_CHECK_EQUAL(rows_in("3 1\n5\n6\n", {.counted = true}),
                    "f:1:1: the count is '3', but the number of rows is 2");
}

BOOST_AUTO_TEST_CASE(domains_take_what_they_say) {
  const auto read = [](const char* text, Domain domain) {
    return parse_numbers(value_source(text, silent), domain);
  };
  BOOST_CHECK((read("3.0 6/2 3e0 0x3", Domain::integer).exact == RationalList{{3, 3, 3, 3}}));
  BOOST_CHECK_THROW(read("3.5", Domain::integer), Error);
  BOOST_CHECK(
      (read_int64s(as_operand(value_source("-9223372036854775808 9223372036854775807", silent))) ==
       std::vector<std::int64_t>{INT64_MIN, INT64_MAX}));
  BOOST_CHECK_THROW(read("9223372036854775808", Domain::int64), Error);
  BOOST_CHECK_THROW(read("1+i", Domain::real), Error);
  BOOST_CHECK_THROW(read("nan", Domain::rational), Error);
  const Numbers mixed = read("1/2 -j 3", Domain::exact_or_complex);
  BOOST_CHECK((mixed.to_complex(silent) == std::vector<std::complex<double>>{0.5, {0, -1}, 3}));
}

BOOST_AUTO_TEST_CASE(exact_values_round_as_strtod_does) {
  const auto check = [](const std::string& text) {
    const mpq_class value = parse_rational(text, "value", silent);
    BOOST_CHECK_EQUAL(nearest_double(value.get_num_mpz_t(), value.get_den_mpz_t()),
                      std::strtod(text.c_str(), nullptr));
  };
  for (const char* edge : {"9007199254740993", "9007199254740995", "2.4703282292062327e-324",
                           "2.4703282292062328e-324", "1.7976931348623158e308", "-1.8e308"}) {
    check(edge);
  }
  testing::Random random = testing::seeded_random();
  for (int i = 0; i < 500; ++i) {
    check(std::to_string(random() >> random() % 64) + 'e' +
          std::to_string(testing::random_between(random, -345, 300)));
  }
}

BOOST_AUTO_TEST_CASE(printed_numbers_read_back) {
  testing::Random random = testing::seeded_random();
  for (int i = 0; i < 300; ++i) {
    const mpq_class value = mpq_class(testing::random_between(random, -2000, 2000)) /
                            (mpz_class(1 + random() % 30) << random() % 70);
    BOOST_CHECK(parse_rational(format_rational(value, i % 2 == 0), "value", silent) == value);
  }
  BOOST_CHECK_EQUAL(format_rational(mpq_class(-1, 80), true), "-0.0125");
  BOOST_CHECK_EQUAL(format_complex({-0.0, -1}), "-i");
  BOOST_CHECK_EQUAL(format_complex({1234.5, 1e-9}, {.resolution = 100}), "1200");
  BOOST_CHECK_EQUAL(format_complex({0.1, 2}, {.digits = 17}), "0.10000000000000001+2i");
}

}  // namespace fftcore::formats
