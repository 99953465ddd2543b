// Small integers take the floating methods, behind a proved bound. The rest take the exact products
// of words.

#include <bit>
#include <cmath>
#include <stdexcept>

#include <fftcore/array.hpp>
#include <fftcore/integer_list.hpp>

#include "convolution/array/methods.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace detail {
namespace {

// Between doubles and integers below 2^51 in size, in a way that vectorises on every target: the
// low bits of x + 1.5·2^52 are the integer nearest to x.
constexpr double rounder = 0x1.8p52;

double small_to_double(std::int64_t value) {
  return std::bit_cast<double>(value + std::bit_cast<std::int64_t>(rounder)) - rounder;
}

std::int64_t nearest_integer(double value) {
  return std::bit_cast<std::int64_t>(value + rounder) - std::bit_cast<std::int64_t>(rounder);
}

/// Bounds on an operand, none below 1. Their own rounding errors are far below one per cent.
struct Norms {
  template <class T, class Reduce>
  Norms(const Box& box, const T* array, Reduce reduce) {
    double squares = 1;
    box.scan(array, [&](std::span<const T> run) {
      // Several sums, since each waits for the addition before.
      double sums[4] = {};
      double most[4] = {};
      const auto take = [&](std::size_t sum, T element) {
        const auto value = static_cast<double>(reduce(element));
        sums[sum] += value * value;
        most[sum] = std::max(most[sum], value * value);
      };
      std::size_t j = 0;
      for (; j + 4 <= run.size(); j += 4) {
        for (std::size_t sum = 0; sum < 4; ++sum) take(sum, run[j + sum]);
      }
      for (; j < run.size(); ++j) take(0, run[j]);
      squares += sums[0] + sums[1] + sums[2] + sums[3];
      largest = std::max(largest, std::sqrt(std::ranges::max(most)));
    });
    whole = std::sqrt(squares);
  }

  /// The 2-norm of any `count` of its elements.
  double of_part(std::size_t count) const {
    return std::min(whole, largest * std::sqrt(static_cast<double>(count)));
  }

  double largest = 1;
  double whole = 1;
};

struct ProductBounds {
  template <class T, class Reduce>
  ProductBounds(const ArrayProblem<T>& problem, Reduce reduce)
      : a(whole_a(problem.axes), problem.a, reduce),
        b(whole_b(problem.axes), problem.b, reduce),
        sums(a.of_part(whole_b(problem.axes).end()) * b.whole) {}

  Norms a;
  Norms b;
  /// By Cauchy and Schwarz, on every partial sum of every term of a tile's line, wanted or not.
  double sums;
};

/// Returns false, and writes nothing, unless doubles are proved to give the exact terms.
template <class T, class Reduce>
bool multiply_as_doubles(const ArrayProblem<T>& problem, const ProductBounds& bounds, Reduce reduce,
                         const ProductOptions& options) {
  if (options.method == ProductMethod::karatsuba || bounds.sums > 0x1p50) return false;
  ArrayPlan plan = plan_floating<double>(problem.axes, options.method);
  if (plan.method != ProductMethod::schoolbook &&
      !WrappedProduct::rounds_to_exact(bounds.a.of_part(plan.tiling.line().n), bounds.b.whole)) {
    if (options.method != ProductMethod::automatic) return false;
    // Transforms of words take about twice as long as those of doubles.
    const double words_cost = 2 * plan.cost;
    plan = plan_sums<double>(problem.axes);
    if (plan.cost > words_cost) return false;
  }
  if (options.method_used != nullptr) *options.method_used = plan.method;
  const auto load = [=](T x) { return small_to_double(static_cast<std::int64_t>(reduce(x))); };
  // Reduced values are not negative, and so neither are their terms.
  const auto store = [=](double x) { return static_cast<T>(reduce(nearest_integer(x))); };
  if (plan.method == ProductMethod::schoolbook) {
    sum_tiles<double>(problem, plan.tiling, options.threads, load, store);
  } else {
    transform_tiles<double>(problem, plan.tiling, options.threads, load, store);
  }
  return true;
}

/// Calls multiply(terms, first, line, kernel, options) for each tile.
template <class T, class Multiply>
void multiply_as_words(const ArrayProblem<T>& problem, const ProductOptions& options,
                       const Multiply& multiply) {
  const auto transform_cost = [](const SliceShape& line) {
    const auto length = static_cast<double>(std::bit_ceil(line.least_period()));
    return 1000 + 0.3 * length * std::log2(length);
  };
  const Tiling tiling = plan_transforms(problem.axes, options.method, transform_cost).tiling;
  ProductOptions of_lines = options;
  if (tiling.tiles() > 1) {
    const bool sums = options.method == ProductMethod::schoolbook;
    of_lines.method = sums ? ProductMethod::schoolbook : ProductMethod::fft;
    of_lines.method_used = nullptr;
    if (options.method_used != nullptr) {
      *options.method_used = sums ? ProductMethod::schoolbook : ProductMethod::blocks;
    }
  }
  const std::vector<T> kernel = tiling.kernel().template line<T>(problem.b);
  multiply_lines<T>(problem, tiling, options.threads, CastTo<T>(), CastTo<T>(),
                    [&](std::span<T> terms, std::span<const T> line, unsigned threads) {
                      ProductOptions own = of_lines;
                      own.threads = threads;
                      multiply(terms, tiling.line().first, line, std::span(kernel), own);
                    });
}

/// Where a term may overflow. So may the unwanted terms between a tile's rows, which is no error.
void multiply_and_check(const ArrayProblem<std::int64_t>& problem, const ProductOptions& options) {
  const Tiling tiling(problem.axes, false);
  const IntegerList product =
      convolve(IntegerList(tiling.input(0).line<std::int64_t>(problem.a)),
               IntegerList(tiling.kernel().line<std::int64_t>(problem.b)), options);
  const Box output = tiling.output(0);
  const auto for_each_term = [&](const auto& visit) {
    output.for_each_row(0, output.end(), [&](std::size_t k, std::ptrdiff_t at, std::size_t count) {
      for (; count > 0; --count, at += output.sides.back().stride) visit(k++, problem.out[at]);
    });
  };
  for_each_term([&](std::size_t k, std::int64_t&) {
    if (product.is_word(k) || mpz_fits_slong_p(product.view(k).get_mpz_t()) != 0) return;
    throw std::overflow_error("a term does not fit 64 bits");
  });
  for_each_term([&](std::size_t k, std::int64_t& term) {
    term = product.is_word(k) ? product.word(k) : mpz_get_si(product.view(k).get_mpz_t());
  });
}

void integer_arrays(const ArrayView<std::int64_t>& out, const ArrayView<const std::int64_t>& a,
                    const ArrayView<const std::int64_t>& b, ConvolutionMode mode,
                    const ProductOptions& options) {
  const CallScope scope(options);
  const auto problem = checked_problem(out, a, b, mode, options);
  if (!problem) return;
  const ProductBounds bounds(*problem, CastTo<std::int64_t>());
  if (multiply_as_doubles(*problem, bounds, CastTo<std::int64_t>(), options)) return;
  if (bounds.sums > 0.98 * 0x1p63) return multiply_and_check(*problem, options);
  multiply_as_words(
      *problem, options, [](auto terms, auto first, auto line, auto kernel, auto own) {
        std::copy_n(convolve(line, kernel, own).data() + first, terms.size(), terms.data());
      });
}

template <class T>
void modular_arrays(const ArrayView<T>& out, const ArrayView<const T>& a,
                    const ArrayView<const T>& b, T modulus, ConvolutionMode mode,
                    const ProductOptions& options) {
  const CallScope scope(options);
  if (modulus == 0) throw std::invalid_argument("the modulus must be at least 1");
  const auto problem = checked_problem(out, a, b, mode, options);
  if (!problem) return;
  const auto reduce = [modulus](std::uint64_t x) { return x < modulus ? x : x % modulus; };
  if (multiply_as_doubles(*problem, ProductBounds(*problem, reduce), reduce, options)) return;
  multiply_as_words(*problem, options,
                    [&](auto terms, auto first, auto line, auto kernel, auto own) {
                      std::copy_n(convolve_mod(line, kernel, modulus, own).data() + first,
                                  terms.size(), terms.data());
                    });
}

}  // namespace
}  // namespace detail

void convolve_arrays(const ArrayView<std::int64_t>& out, const ArrayView<const std::int64_t>& a,
                     const ArrayView<const std::int64_t>& b, ConvolutionMode mode,
                     const ProductOptions& options) {
  detail::integer_arrays(out, a, b, mode, options);
}

void convolve_arrays_mod(const ArrayView<std::uint32_t>& out,
                         const ArrayView<const std::uint32_t>& a,
                         const ArrayView<const std::uint32_t>& b, std::uint32_t modulus,
                         ConvolutionMode mode, const ProductOptions& options) {
  detail::modular_arrays(out, a, b, modulus, mode, options);
}

void convolve_arrays_mod(const ArrayView<std::uint64_t>& out,
                         const ArrayView<const std::uint64_t>& a,
                         const ArrayView<const std::uint64_t>& b, std::uint64_t modulus,
                         ConvolutionMode mode, const ProductOptions& options) {
  detail::modular_arrays(out, a, b, modulus, mode, options);
}

}  // namespace fftcore
