#include <cmath>
#include <optional>
#include <stdexcept>

#include <gmpxx.h>
#include <boost/test/unit_test.hpp>

#include "array/arrays.hpp"
#include "fft/naive.hpp"
#include "fft/signals.hpp"

namespace fftcore::testing {
namespace {

struct Case {
  Shape a;
  Shape b;
  ConvolutionMode mode;

  std::size_t pairs() const { return std::min(size_of(a), size_of(b)); }
};

Case random_case(Random& random, std::size_t most_elements) {
  Case drawn = {{}, {}, static_cast<ConvolutionMode>(random() % 3)};
  const std::size_t rank = random() % 5;
  const auto side = static_cast<std::size_t>(
      std::pow(static_cast<double>(most_elements), 1 / std::max(1.0, static_cast<double>(rank))));
  for (std::size_t axis = 0; axis < rank; ++axis) {
    drawn.a.push_back(random() % 6 == 0 ? 1 : 1 + random() % side);
    const bool within = drawn.mode == ConvolutionMode::valid || random() % 3 > 0;
    drawn.b.push_back(1 + random() % (within ? drawn.a.back() : side));
  }
  if (random() % 3 == 0) std::swap(drawn.a, drawn.b);
  return drawn;
}

/// Shapes that are cut into tiles.
std::vector<Case> large_cases() {
  return {{{150, 170}, {3, 3}, ConvolutionMode::same},
          {{190, 130}, {13, 18}, ConvolutionMode::full},
          {{5, 4}, {140, 160}, ConvolutionMode::valid},
          {{30, 31, 32}, {3, 4, 5}, ConvolutionMode::valid},
          {{7000, 3}, {40, 2}, ConvolutionMode::full},
          {{90, 80, 3}, {7, 7, 1}, ConvolutionMode::same},
          {{120, 1}, {1, 130}, ConvolutionMode::full}};
}

/// Repeated elements round alike, so the schoolbook can near its worst case, ε m². Karatsuba's
/// method, always in doubles, also adds up elements that share no term.
template <class T>
double worst_error_of_sums(ProductMethod method, std::size_t pairs) {
  if (method == ProductMethod::karatsuba) return 1e-9;
  if (method != ProductMethod::schoolbook) return 0;
  return epsilon_of<T> * static_cast<double>(pairs * pairs);
}

/// Holds every method, on arrays of a random layout, to naive(pairs): the term, or nothing if it
/// overflows. Large outputs are sampled.
template <class T, class Draw, class Convolve, class Naive>
void check_case(Random& random, const Case& shapes, double tolerance, Draw draw, Convolve convolve,
                Naive naive) {
  const bool contiguous = random() % 3 == 0;
  TestArray<T> a(random, shapes.a, contiguous, true), b(random, shapes.b, contiguous, true);
  for (T& value : a.memory) value = draw();
  for (T& value : b.memory) value = draw();
  const std::vector<T> a_values = a.elements(), b_values = b.elements();
  const Shape shape = convolution_shape(shapes.mode, shapes.a, shapes.b);
  const std::size_t size = size_of(shape), step = size < 3000 ? 1 : 37;
  std::vector<std::optional<T>> expected;
  for (std::size_t k = size - 1; k < size; k -= step) {
    std::vector<std::pair<T, T>> pairs;
    for_each_naive_pair(shapes.a, shapes.b, shapes.mode, k, [&](std::size_t i, std::size_t j) {
      pairs.emplace_back(a_values[i], b_values[j]);
    });
    expected.push_back(naive(pairs));
  }
  const bool overflows = std::ranges::any_of(expected, [](const auto& term) { return !term; });

  for (const ProductMethod method : all_methods) {
    TestArray<T> out(random, shape, contiguous, false);
    ProductMethod used = ProductMethod::automatic;
    const ProductOptions options = {method, 1 + static_cast<unsigned>(random() % 2), &used};
    std::size_t wrong = 0;
    if (overflows) {
      BOOST_CHECK_THROW(convolve(out.view(), a.view(), b.view(), shapes.mode, options),
                        std::overflow_error);
    } else {
      convolve(out.view(), a.view(), b.view(), shapes.mode, options);
      wrong += (method == ProductMethod::automatic) == (used == method);
      const double allowed = tolerance + worst_error_of_sums<T>(used, shapes.pairs());
      for (std::size_t i = 0; i < expected.size(); ++i) {
        const T term = out[size - 1 - i * step], exact = expected[i].value_or(T());
        wrong += std::is_integral_v<T> ? term != exact : !agree(term, exact, allowed);
      }
      for (std::size_t k = 0; k < size; ++k) out[k] = T(77);
    }
    wrong += out.memory.size() - std::ranges::count(out.memory, T(77));
    BOOST_TEST(wrong == 0, text_of(shapes.a) << " by" << text_of(shapes.b) << ", mode "
                                             << static_cast<int>(shapes.mode) << ", method "
                                             << static_cast<int>(method));
  }
}

constexpr auto plain_call = [](const auto&... arguments) { convolve_arrays(arguments...); };

template <class T>
void check_floating(Random& random, const Case& shapes, double tolerance,
                    const std::function<double()>& part) {
  const auto naive = [](const auto& pairs) {
    NaiveSum<T> sum;
    for (const auto& [x, y] : pairs) sum.add(x, y);
    return sum.value();
  };
  const auto draw = [&] { return drawn_signal<T>(1, part)[0]; };
  check_case<T>(random, shapes, tolerance, draw, plain_call, naive);
}

template <class T>
mpz_class exact_sum(const std::vector<std::pair<T, T>>& pairs) {
  mpz_class sum = 0;
  for (const auto& [x, y] : pairs) sum += mpz_class(x) * y;
  return sum;
}

void check_integers(Random& random, const Case& shapes, const std::function<std::int64_t()>& draw) {
  const auto naive = [](const auto& pairs) {
    const mpz_class sum = exact_sum(pairs);
    return sum.fits_slong_p() ? std::optional(sum.get_si()) : std::nullopt;
  };
  check_case<std::int64_t>(random, shapes, 0, draw, plain_call, naive);
}

template <class T>
void check_modular(Random& random, const Case& shapes, T modulus) {
  const auto convolve = [&](const auto& out, const auto& a, const auto& b, const auto&... rest) {
    convolve_arrays_mod(out, a, b, modulus, rest...);
  };
  const auto naive = [&](const auto& pairs) {
    return static_cast<T>(mpz_class(exact_sum(pairs) % modulus).get_ui());
  };
  const auto draw = [&] { return static_cast<T>(random() % 4 == 0 ? modulus - 1 : random()); };
  check_case<T>(random, shapes, 0, draw, convolve, naive);
}

BOOST_AUTO_TEST_SUITE(array_values)

BOOST_AUTO_TEST_CASE_TEMPLATE(floating_arrays_match_the_schoolbook, T, FloatingTypes) {
  Random random = seeded_random();
  std::vector<Case> cases = large_cases();
  for (int round = 0; round < 100; ++round) cases.push_back(random_case(random, 700));
  for (const Case& shapes : cases) {
    const double size = std::sqrt(static_cast<double>(shapes.pairs()) + 8);
    check_floating<T>(random, shapes, (30 * epsilon_of<T> + 1e-13) * size,
                      [&] { return std::uniform_real_distribution(-1.0, 1.0)(random); });
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(special_values_reach_only_their_terms, T, FloatingTypes) {
  Random random = seeded_random();
  constexpr std::array specials = {infinity, infinity, -infinity, 0.0,
                                   std::numeric_limits<double>::quiet_NaN()};
  for (int round = 0; round < 100; ++round) {
    const Case shapes = round < 2 ? large_cases()[round] : random_case(random, 200);
    check_floating<T>(random, shapes, 1e-9, [&] {
      return random() % (2 * size_of(shapes.a)) < 3 ? specials[random() % specials.size()] : 1.5;
    });
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(only_terms_that_overflow_are_infinite, T, FloatingTypes) {
  Random random = seeded_random();
  const double huge = epsilon_of<T> < 1e-10 ? 0x1p700 : 0x1p100;
  for (int round = 0; round < 30; ++round) {
    check_floating<T>(random, random_case(random, 100), 0,
                      [&] { return huge * static_cast<double>(random_between(random, -1, 1)); });
  }
}

BOOST_AUTO_TEST_CASE(integers_of_every_width_are_exact_or_overflow) {
  Random random = seeded_random();
  for (int round = 0; round < 250; ++round) {
    const int shift = 63 - (round % 5 == 0 ? 63 : round % 34);
    check_integers(random, random_case(random, 300), [&] {
      return random() % 3 == 0 ? 0 : static_cast<std::int64_t>(random()) >> shift;
    });
  }
  for (const Case& shapes : large_cases()) {
    for (const int shift : {56, 44, 38}) {
      check_integers(random, shapes, [&] { return static_cast<std::int64_t>(random()) >> shift; });
    }
  }
}

BOOST_AUTO_TEST_CASE(the_largest_values_on_both_sides_of_each_bound_are_exact) {
  Random random = seeded_random();
  // The transforms' bound falls near 2^14.5, the schoolbook's at 2^21, and overflow at 2^27.5.
  for (const std::int64_t value :
       {23000, 23300, 2097000, 2097200, 187000000, 189812531, 189812532}) {
    check_integers(random, {{64, 64}, {16, 16}, ConvolutionMode::valid}, [&] { return value; });
    check_integers(random, {{64, 64}, {16, 16}, ConvolutionMode::valid},
                   [&] { return random() % 2 == 0 ? value : -value; });
  }
}

BOOST_AUTO_TEST_CASE(only_a_wanted_term_overflows) {
  constexpr std::int64_t least = std::numeric_limits<std::int64_t>::min();
  // Term (0, 2), just before the second row's valid term, is −2^64.
  const std::vector<std::int64_t> a = {0, least, 0, 0, 0, 0}, b = {0, 2, 1, 0};
  std::vector<std::int64_t> out(12, 5);
  convolve_arrays({out.data(), {2, 1}}, {a.data(), {3, 2}}, {b.data(), {2, 2}},
                  ConvolutionMode::valid);
  BOOST_TEST((out[0] == least && out[1] == 0));
  const std::vector<std::int64_t> before = out;
  BOOST_CHECK_THROW(convolve_arrays({out.data(), {4, 3}}, {a.data(), {3, 2}}, {b.data(), {2, 2}}),
                    std::overflow_error);
  BOOST_TEST(out == before);
}

BOOST_AUTO_TEST_CASE(residues_match_for_any_modulus) {
  Random random = seeded_random();
  for (int round = 0; round < 64; ++round) {
    const std::uint64_t modulus = std::max<std::uint64_t>(1, random() >> round);
    check_modular(random, random_case(random, 300), modulus);
    check_modular(random, random_case(random, 300), static_cast<std::uint32_t>(modulus | 1));
  }
  for (const Case& shapes : large_cases()) {
    check_modular<std::uint32_t>(random, shapes, 257);
    check_modular<std::uint32_t>(random, shapes, 998244353);
  }
  check_modular(random, large_cases()[1], ~std::uint64_t{0});
}

BOOST_AUTO_TEST_CASE(threads_change_no_bit) {
  Random random = seeded_random();
  const std::vector<double> a = random_signal<double>(random, 800 * 800);
  for (const std::size_t side : {3, 21, 500}) {
    std::vector<double> alone(a.size()), shared(a.size());
    for (std::vector<double>* out : {&alone, &shared}) {
      convolve_arrays({out->data(), {800, 800}}, {a.data(), {800, 800}}, {a.data(), {side, side}},
                      ConvolutionMode::same, {.threads = out == &alone ? 1U : 2U});
    }
    BOOST_TEST((alone == shared), "side " << side);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
