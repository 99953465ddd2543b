// Small integers take the floating methods, behind a proved bound. The rest take the exact products
// of words.

#include <bit>
#include <cmath>
#include <stdexcept>

#include <fftcore/array.hpp>
#include <fftcore/convolver.hpp>
#include <fftcore/integer_list.hpp>

#include "convolution/array/methods.hpp"
#include "convolution/output.hpp"
#include "convolution/word_product.hpp"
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
  report_method(options, plan.method);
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

template <class T>
void multiply_line(const FloatingSlice<T>& line, const ProductOptions& options) {
  convolve_slice(line.out, line.first, line.a, line.b, options);
}

template <class T>
void multiply_line(const FloatingSlice<T>& line, const ProductOptions& options, T modulus) {
  convolve_mod_slice(line.out, line.first, line.a, line.b, modulus, options);
}

/// With a modulus, or with none where nothing can overflow.
template <class T, class... Modulus>
void multiply_as_words(const ArrayProblem<T>& problem, const ProductOptions& options,
                       Modulus... modulus) {
  const auto transform_cost = [](const SliceShape& line) {
    // Three transforms modulo one prime, in cycles, are about five modulo two, in nanoseconds.
    return plan_transforms(line, ProductMethod::fft, crt_longest_transform).cost / 5;
  };
  const Tiling tiling = plan_transformed_tiles(problem.axes, options.method, transform_cost).tiling;
  const std::size_t first = tiling.line().first;
  const std::vector<T> kernel = tiling.kernel().template line<T>(problem.b);
  const auto run = [&](const auto& multiply) {
    multiply_lines<T>(problem, tiling, options.threads, CastTo<T>(), CastTo<T>(), multiply);
  };
  if (tiling.tiles() == 1) {
    return run([&](std::span<T> terms, std::span<const T> line, unsigned) {
      multiply_line<T>({terms, first, line, kernel}, options, modulus...);
    });
  }
  const bool sums = options.method == ProductMethod::schoolbook;
  report_method(options, sums ? ProductMethod::schoolbook : ProductMethod::blocks);
  const Convolver<T> convolver(kernel, modulus...);
  run([&](std::span<T> terms, std::span<const T> line, unsigned threads) {
    convolver.slice(terms, first, line, {sums ? options.method : ProductMethod::fft, threads});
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
  const auto problem = checked_problem(out, a, b, mode);
  if (!problem) return;
  if (const auto line = problem->as_line()) return multiply_line(*line, options);
  const ProductBounds bounds(*problem, CastTo<std::int64_t>());
  if (multiply_as_doubles(*problem, bounds, CastTo<std::int64_t>(), options)) return;
  if (bounds.sums > 0.98 * 0x1p63) return multiply_and_check(*problem, options);
  multiply_as_words(*problem, options);
}

template <class T>
void modular_arrays(const ArrayView<T>& out, const ArrayView<const T>& a,
                    const ArrayView<const T>& b, T modulus, ConvolutionMode mode,
                    const ProductOptions& options) {
  const CallScope scope(options);
  require_modulus(modulus);
  const auto problem = checked_problem(out, a, b, mode);
  if (!problem) return;
  if (const auto line = problem->as_line()) return multiply_line(*line, options, modulus);
  const auto reduce = [modulus](std::uint64_t x) { return x < modulus ? x : x % modulus; };
  if (multiply_as_doubles(*problem, ProductBounds(*problem, reduce), reduce, options)) return;
  multiply_as_words(*problem, options, modulus);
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
                         const ArrayView<const std::uint32_t>& b, std::uint64_t modulus,
                         ConvolutionMode mode, const ProductOptions& options) {
  detail::modular_arrays(out, a, b, detail::word_modulus(modulus), mode, options);
}

void convolve_arrays_mod(const ArrayView<std::uint64_t>& out,
                         const ArrayView<const std::uint64_t>& a,
                         const ArrayView<const std::uint64_t>& b, std::uint64_t modulus,
                         ConvolutionMode mode, const ProductOptions& options) {
  detail::modular_arrays(out, a, b, modulus, mode, options);
}

}  // namespace fftcore
