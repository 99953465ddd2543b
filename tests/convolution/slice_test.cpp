#include <algorithm>
#include <limits>
#include <stdexcept>
#include <thread>

#include <boost/test/unit_test.hpp>

#include <fftcore/convolution.hpp>
#include <fftcore/convolver.hpp>

#include "convolution/planner.hpp"
#include "support/products.hpp"

namespace fftcore::testing {
namespace {

using Int64s = std::vector<std::int64_t>;
using Uint32s = std::vector<std::uint32_t>;

std::size_t random_length(Random& random, int most_bits) {
  return random_between<std::size_t>(random, 1, std::size_t{2} << random() % most_bits);
}

/// The modes, and slices of any width anywhere.
std::vector<TermRange> some_slices(Random& random, std::size_t n, std::size_t m) {
  std::vector<TermRange> ranges;
  for (const ConvolutionMode mode :
       {ConvolutionMode::full, ConvolutionMode::same, ConvolutionMode::valid}) {
    ranges.push_back(terms_of(mode, n, m));
  }
  for (int round = 0; round < 3; ++round) {
    const std::size_t count = std::min(n + m - 1, random_length(random, 11));
    ranges.push_back({random_between<std::size_t>(random, 0, n + m - 1 - count), count});
  }
  return ranges;
}

/// Compares write(out, first, options) and the convolver with slices of the whole product.
template <class T, class Write>
void check_slices(Random& random, const std::vector<T>& a, const Convolver<T>& convolver,
                  const std::vector<T>& whole, const Write& write) {
  for (const auto& [first, count] : some_slices(random, a.size(), convolver.kernel_size())) {
    const std::vector<T> expected(&whole[first], &whole[first] + count);
    for (const ProductMethod method : every_product_method) {
      ProductMethod used = ProductMethod::automatic, used_prepared = used;
      std::vector<T> out(count, 7), prepared(count, 7);
      write(out, first, ProductOptions{method, 1, &used});
      convolver.slice(prepared, first, a, {method, 1, &used_prepared});
      BOOST_TEST_CONTEXT(a.size() << " x " << convolver.kernel_size() << ", " << count << " from "
                                  << first << ", method " << static_cast<int>(method)) {
        BOOST_REQUIRE(out == expected);
        BOOST_REQUIRE(prepared == expected);
        BOOST_REQUIRE(method == ProductMethod::automatic ||
                      (used == method && used_prepared == method));
      }
    }
  }
}

template <class T>
void check_modular_slices(std::initializer_list<T> moduli) {
  Random random = seeded_random();
  for (const T modulus : moduli) {
    for (int round = 0; round < 12; ++round) {
      const T most = round % 3 == 0 ? std::numeric_limits<T>::max() : modulus - 1;
      const auto a = random_values<T>(random, random_length(random, 10) + round / 8 * 500, 0, most);
      const auto b =
          random_values<T>(random, random_length(random, 10) + round / 10 * 500, 0, most);
      check_slices(random, a, Convolver<T>(b, modulus), naive_product_mod(a, b, modulus),
                   [&](std::span<T> out, std::size_t first, const ProductOptions& options) {
                     convolve_mod_slice(out, first, a, b, modulus, options);
                   });
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(slices)

BOOST_AUTO_TEST_CASE(modular_slices_of_any_kind) {
  check_modular_slices<std::uint32_t>({1, 3, 17, 8191, 998244353, 1000000007, 2013265921});
  check_modular_slices<std::uint64_t>({2, 998244353, (1ULL << 40) + 15, ~0ULL});
}

BOOST_AUTO_TEST_CASE(signed_slices_of_any_kind) {
  Random random = seeded_random();
  for (int round = 0; round < 40; ++round) {
    const std::int64_t most = std::int64_t{1} << round % 27;
    const Int64s a = random_values(random, random_length(random, 10), -most, most);
    const Int64s b = random_values(random, random_length(random, 10), -most, most);
    check_slices(random, a, Convolver(b), convolve(a, b, {ProductMethod::schoolbook}),
                 [&](std::span<std::int64_t> out, std::size_t first,
                     const ProductOptions& options) { convolve_slice(out, first, a, b, options); });
  }
}

BOOST_AUTO_TEST_CASE(a_slice_plans_only_what_it_needs) {
  const auto plan = [](const detail::SliceShape& shape) {
    return detail::plan_transforms(shape.trimmed(), ProductMethod::automatic, 1 << 27);
  };
  constexpr std::size_t n = 1 << 20;
  BOOST_TEST(plan({2 * n - 1, n, n - 1, n}).cover() == 2 * n);
  BOOST_TEST(plan({n, n, 0, 1000}).cover() == 2048U);
  BOOST_TEST(plan({n + 99, n, n - 1, 100}).cover() <= 4096U);
}

BOOST_AUTO_TEST_CASE(modes) {
  const Convolver<std::int64_t> convolver(Int64s{1, 10, 100, 1000});
  BOOST_CHECK(convolver(Int64s{1, 2}) == (Int64s{1, 12, 120, 1200, 2000}));
  BOOST_CHECK(convolver(Int64s{1, 2}, ConvolutionMode::same) == (Int64s{12, 120}));
  BOOST_CHECK(convolver(Int64s{1, 2}, ConvolutionMode::valid) == (Int64s{12, 120, 1200}));
  BOOST_CHECK(convolver(Int64s{}).empty());
  BOOST_CHECK(Convolver(Int64s{})(Int64s{1, 2}, ConvolutionMode::same).empty());
  BOOST_CHECK(Convolver(std::vector{0.5F, 2.0F})(std::vector{2.0F, 4.0F}) ==
              (std::vector{1.0F, 6.0F, 8.0F}));
}

BOOST_AUTO_TEST_CASE(a_refused_call_writes_nothing) {
  Uint32s memory(12, 7);
  const std::span<std::uint32_t> all(memory);
  const Uint32s a{1, 2, 3}, b{4, 5};
  BOOST_CHECK_THROW(convolve_mod_into(all.first(3), a, b, 11), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_mod_into(all.first(5), a, b, 11), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_mod_into(all.first(4), a, b, 0), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_mod_into(all.first(1), a, {}, 11), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_mod_into(all.first(4), all.subspan(3, 3), b, 11),
                    std::invalid_argument);
  BOOST_CHECK_THROW(convolve_mod_into(all.subspan(1, 4), a, all.first(2), 11),
                    std::invalid_argument);
  BOOST_CHECK_THROW(convolve_mod_slice(all.first(2), 3, a, b, 11), std::out_of_range);
  BOOST_CHECK_THROW(convolve_mod_slice(all.first(2), ~std::size_t{0}, a, b, 11), std::out_of_range);
  BOOST_CHECK_THROW(Convolver(b, 11U).slice(all.first(2), 0, all.first(3)), std::invalid_argument);
  BOOST_CHECK_THROW(Convolver(b, 0U), std::invalid_argument);
  constexpr std::uint64_t too_wide = (1ULL << 61) - 1;
  BOOST_CHECK_THROW(convolve_mod(a, b, too_wide), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_mod_into(all.first(4), a, b, too_wide), std::invalid_argument);
  BOOST_CHECK_THROW(convolve_mod_slice(all.first(4), 0, a, b, -7), std::invalid_argument);
  BOOST_CHECK_THROW(Convolver(std::span(b), too_wide), std::invalid_argument);
  BOOST_CHECK(convolve_mod(a, b, std::uint64_t{11}) == (Uint32s{4, 2, 0, 4}));
  BOOST_CHECK(memory == Uint32s(12, 7));
  convolve_mod_into(all.first(4), all.subspan(4, 3), b, 11);
  BOOST_CHECK(std::ranges::equal(all.first(5), Uint32s{6, 8, 8, 2, 7}));
}

BOOST_AUTO_TEST_CASE(only_a_term_of_the_slice_overflows) {
  Int64s a(3000, 1), out(3001, 7);
  a.back() = std::numeric_limits<std::int64_t>::max();
  const Int64s b{1, 1};
  for (const ProductMethod method : every_product_method) {
    BOOST_CHECK_THROW(convolve_into(out, a, b, {method}), std::overflow_error);
    BOOST_CHECK_THROW(Convolver(b).slice(out, 0, a, {method}), std::overflow_error);
    BOOST_CHECK(out == Int64s(3001, 7));
    std::int64_t last = 0;
    convolve_slice({&last, 1}, 3000, a, b, {method});
    BOOST_TEST(last == a.back());
  }
}

BOOST_AUTO_TEST_CASE(one_convolver_serves_many_threads) {
  Random random = seeded_random();
  constexpr std::uint32_t modulus = 1000000007;
  const Uint32s kernel = random_values<std::uint32_t>(random, 700);
  const Convolver convolver(kernel, modulus);
  // More lengths than it keeps transforms for, and values that need fewer primes.
  std::vector<Uint32s> signals, products(24);
  for (std::size_t i = 0; i < products.size(); ++i) {
    signals.push_back(
        random_values<std::uint32_t>(random, 100 << i % 8, 0, i % 3 == 0 ? 1 : modulus));
  }
  {
    std::vector<std::jthread> threads;
    for (std::size_t start = 0; start < 3; ++start) {
      threads.emplace_back([&, start] {
        for (std::size_t i = start; i < signals.size(); i += 3) {
          products[i] = convolver(signals[i], ConvolutionMode::full, {.threads = 2});
        }
      });
    }
  }
  for (std::size_t i = 0; i < signals.size(); ++i) {
    BOOST_TEST(agrees_at_a_point(signals[i], kernel, products[i], modulus, random));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
