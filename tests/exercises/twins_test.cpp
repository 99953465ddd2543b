// The textbook methods and the fast ones are each other's oracle.

#include <boost/test/unit_test.hpp>

#include <fftcore/hamming.hpp>
#include <fftcore/matrix.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/polynomial.hpp>
#include <fftcore/products.hpp>
#include <fftcore/sumset.hpp>

#include "algebra/rationals.hpp"
#include "methods/algebra.hpp"
#include "methods/hamming.hpp"
#include "methods/integer.hpp"
#include "methods/numtheory.hpp"
#include "methods/sumset.hpp"

namespace fftcore::testing {
namespace {

using textbook::Steps;
using textbook::Value;
using textbook::Values;

Values on_paper(const RationalList& list, std::size_t first = 0,
                std::size_t count = std::numeric_limits<std::size_t>::max()) {
  Values values;
  for (std::size_t k = first; k < list.size() && values.size() < count; ++k) {
    values.emplace_back(list[k]);
  }
  return values.empty() ? Values{0} : values;
}

RationalList random_list(Random& random, std::size_t count) {
  return random_rationals(random, count, 4, 3);
}

}  // namespace

BOOST_AUTO_TEST_CASE(products_agree) {
  Random random = seeded_random();
  for (std::size_t n = 1; n <= 7; ++n) {
    for (std::size_t m = 1; m <= 4; ++m) {
      const RationalList a = random_list(random, n), b = random_list(random, m);
      const Values x = on_paper(a), y = on_paper(b), product = on_paper(convolve(a, b));
      Steps steps;
      BOOST_CHECK(schoolbook_product(x, y, steps) == product);
      BOOST_CHECK(karatsuba_product(x, y, steps) == product);
      BOOST_CHECK(fft_product(x, y, steps) == product);
      BOOST_CHECK(block_product(x, y, steps) == product);
    }
  }
}

BOOST_AUTO_TEST_CASE(transforms_of_any_length_agree) {
  Random random = seeded_random();
  const mpz_class prime = 2521;  // 1 modulo each length
  for (std::size_t n = 1; n <= 10; ++n) {
    const RationalList a = random_list(random, n);
    const mpz_class root = root_of_unity(n, prime);
    Values residues = on_paper(a);
    for (Value& value : residues) value = Value::residue(value.rational(), prime);
    Steps steps;
    BOOST_CHECK(fft(residues, Value::residue(root, prime), steps) ==
                on_paper(fft_mod(a, root, {.modulus = prime})));
    const Value omega = Value::root_of_unity(n, 1);
    BOOST_CHECK(inverse_fft(fft(on_paper(a), omega, steps), omega, steps) == on_paper(a));
  }
}

BOOST_AUTO_TEST_CASE(the_three_forms_agree) {
  Random random = seeded_random();
  std::vector<mpq_class> points;
  for (long n = 1; n <= 7; ++n) {
    points.emplace_back(mpq_class(n * n - 10) / 3);
    const RationalList a = random_list(random, n), xs = to_rational_list(points);
    const Values p = on_paper(a), x = on_paper(xs), y = on_paper(evaluate(a, xs));
    Steps steps;
    for (const auto method : {textbook::horner, textbook::estrin, textbook::tree_evaluate}) {
      BOOST_CHECK(method(p, x, steps) == y);
    }
    for (const auto method :
         {textbook::lagrange, textbook::vandermonde, textbook::tree_interpolate}) {
      BOOST_CHECK(method(x, y, steps) == p);
    }
    BOOST_CHECK(barycentric(x, y, p, steps) == on_paper(evaluate(a, a)));
    for (const auto method : {textbook::from_roots, textbook::tree_from_roots}) {
      BOOST_CHECK(method(x, 3, steps) == on_paper(from_roots(RootForm<RationalList>{xs, 3})));
    }
  }
}

BOOST_AUTO_TEST_CASE(series_and_division_agree) {
  Random random = seeded_random();
  for (std::size_t n = 1; n <= 7; ++n) {
    const RationalList a = random_list(random, n), b = random_list(random, 3);
    Steps steps;
    for (const auto method : {textbook::inverse_by_terms, textbook::newton_inverse}) {
      BOOST_CHECK(method(on_paper(b), n, steps) == on_paper(inverse_series(b, n)));
    }
    for (const auto method : {textbook::long_division, textbook::newton_division}) {
      const auto [quotient, remainder] = method(on_paper(a), on_paper(b), steps);
      BOOST_CHECK(quotient == on_paper(divide(a, b).quotient));
      BOOST_CHECK(remainder == on_paper(divide(a, b).remainder));
    }
  }
}

BOOST_AUTO_TEST_CASE(matrix_products_agree) {
  Random random = seeded_random();
  const auto rows_of = [](const RationalMatrix& matrix) {
    textbook::Matrix rows;
    for (std::size_t row = 0; row < matrix.rows; ++row) {
      rows.push_back(on_paper(matrix.cells, row * matrix.columns, matrix.columns));
    }
    return rows;
  };
  for (int round = 0; round < 20; ++round) {
    const auto side = random_values<std::size_t>(random, 3, 1, 5);
    const RationalMatrix a{side[0], side[1], random_list(random, side[0] * side[1])};
    const RationalMatrix b{side[1], side[2], random_list(random, side[1] * side[2])};
    Steps steps;
    BOOST_CHECK(schoolbook_product(rows_of(a), rows_of(b), steps) == rows_of(multiply(a, b)));
    BOOST_CHECK(strassen_product(rows_of(a), rows_of(b), steps) == rows_of(multiply(a, b)));
  }
}

BOOST_AUTO_TEST_CASE(integer_products_agree_in_every_base) {
  using enum textbook::IntegerMethod;
  Random random = seeded_random();
  for (int base = 2; base <= 36; ++base) {
    const mpz_class a = random_between(random, -99999, 99999), b = random_between(random, 0, 999);
    const mpz_class ones = (mpz_class(1) << 700) - 1;
    for (const auto method : {addition, schoolbook, karatsuba, fft}) {
      Steps steps;
      BOOST_TEST(integer_product(method, a, b, base, steps) == a * b);
      const auto counted = counted_product(method, ones, ones, base, 1e8);
      BOOST_CHECK(method == addition ? !counted : counted && counted->product == ones * ones);
    }
  }
}

BOOST_AUTO_TEST_CASE(number_theory_agrees) {
  Random random = seeded_random();
  for (long n = 1; n < 1200; ++n) {
    const mpz_class a = random_between(random, -50, 50), b = random_between(random, -50, 50);
    Steps steps;
    const auto [gcd, x, y] = textbook::bezout(a, b, steps);
    const Bezout fast = bezout(a, b);
    BOOST_CHECK(gcd == fast.gcd && x == fast.x && y == fast.y);
    BOOST_TEST(textbook::power(a, abs(b), n, steps) == power_mod(a, abs(b), n));
    BOOST_CHECK(textbook::factor(n, steps) == factor(mpz_class(n)).primes);
    BOOST_TEST(textbook::is_carmichael(n, steps) == is_carmichael(n));
    BOOST_TEST(textbook::passes_small_bases(n, steps) == is_prime(n));
    for (const int test : {0, 1, 2}) {
      const std::vector<mpz_class> bases{abs(a) + 1};
      BOOST_TEST(
          passes(static_cast<textbook::PrimeTest>(test), n, bases, steps) ==
          static_cast<bool>(test_primality(n, {static_cast<PrimalityTest>(test + 1), bases})));
    }
    const auto merged = textbook::chinese_remainder({{a, n}, {b, 12}}, steps);
    const auto solution = chinese_remainder(std::vector<Congruence>{{a, n}, {b, 12}});
    BOOST_CHECK(merged ? solution && merged->residue == solution->residue : !solution);
  }
}

BOOST_AUTO_TEST_CASE(sums_agree) {
  Random random = seeded_random();
  for (int round = 0; round < 100; ++round) {
    const auto list = random_values<std::int64_t>(random, 1 + round % 9, -5, 9);
    ThreeSum question{.x = list, .y = list, .z = list, .distinct = round % 2 == 0};
    if (round % 3 == 0) question.target = round % 7;
    textbook::Triples triples;
    for (const auto& entry : count_triples_by_z(question)) {
      triples[entry.z] = static_cast<std::size_t>(entry.triples);
    }
    const std::vector<mpz_class> values(list.begin(), list.end());
    const textbook::ThreeSum problem{values, values, values, question.distinct, question.target};
    Steps steps;
    BOOST_CHECK(triples_by_polynomials(problem, steps) == triples);
    BOOST_CHECK(triples_by_table(problem, steps) == triples);

    const textbook::Segments segments{{list.begin(), list.end()}, {0, 1, 5}, 2, 3};
    const std::vector<std::int64_t> above{0, 1, 5};
    const textbook::Crossings crossings = crossings_by_polynomials(segments, steps);
    BOOST_CHECK(crossings_by_table(segments, steps) == crossings);
    BOOST_TEST(crossings.size() ==
               count_sums({.a = list, .b = above, .a_weight = 3, .b_weight = 2}));
  }
}

BOOST_AUTO_TEST_CASE(hamming_distances_agree) {
  using enum textbook::MatchingMethod;
  Random random = seeded_random();
  for (std::size_t m = 1; m <= 16; ++m) {
    std::string text;
    textbook::Matching problem;
    for (const int k : random_values(random, 30, 0, 7)) {
      text += "aaaabbcd"[k];
      problem.text.emplace_back(1, text.back());
    }
    const std::string pattern = text.substr(5, m);
    problem.pattern.assign(problem.text.begin() + 5, problem.text.begin() + 5 + m);
    problem.matches = [&](std::size_t i, std::size_t j) { return text[i] == pattern[j]; };
    for (const auto method : {compare, correlate, split}) {
      Steps steps;
      BOOST_CHECK(hamming_distances(problem, method, steps) == hamming_distances(text, pattern));
    }
  }
}

}  // namespace fftcore::testing
