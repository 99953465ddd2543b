#include <cmath>

#include <fftcore/array.hpp>

#include "convolution/array/methods.hpp"
#include "convolution/floating/extremes.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace detail {
namespace {

/// The greatest of measure(run) over the whole box; NaN if any is.
template <class T>
double largest_in(const Box& box, const T* array, double (*measure)(std::span<const T>)) {
  double largest = 0;
  box.scan(array, [&](std::span<const T> run) {
    const double own = measure(run);
    if (own > largest || std::isnan(own)) largest = own;
  });
  return largest;
}

/// For moderate operands, unless the method is the schoolbook; that returns false if a sum is not
/// finite.
template <class T>
bool multiply_arrays(const ArrayProblem<T>& problem, const ArrayPlan& plan, unsigned threads) {
  const Tiling& tiling = plan.tiling;
  if (plan.method == ProductMethod::schoolbook) {
    return sum_tiles<T>(problem, tiling, threads, CastTo<T>(), CastTo<T>());
  }
  if (plan.method == ProductMethod::karatsuba) {
    const std::vector<T> kernel = tiling.kernel().line<T>(problem.b);
    multiply_lines<T>(problem, tiling, 1, CastTo<T>(), CastTo<T>(),
                      [&](std::span<T> terms, std::span<const T> line, unsigned) {
                        convolve_slice(terms, tiling.line().first, line, kernel, {plan.method});
                      });
  } else {
    transform_tiles<Widened<T>>(problem, tiling, threads, CastTo<Widened<T>>(), CastTo<T>());
  }
  return true;
}

/// Calls visit(i, j) for each pair of term k, on the contiguous axes from `axis` on.
void for_each_pair_of(std::span<const ArrayAxis> axes, std::size_t k, std::size_t i, std::size_t j,
                      const std::function<void(std::size_t, std::size_t)>& visit) {
  if (axes.empty()) return visit(i, j);
  const ArrayAxis& axis = axes.front();
  const SliceShape term = {axis.terms.n, axis.terms.m, axis.terms.first + k / axis.out_stride, 1};
  for (std::size_t index = term.a_begin(); index < term.a_end(); ++index) {
    for_each_pair_of(axes.subspan(1), k % axis.out_stride, i + index * axis.a_stride,
                     j + (term.first - index) * axis.b_stride, visit);
  }
}

template <class T>
void multiply_extreme_arrays(const ArrayProblem<T>& problem, ProductMethod chosen,
                             unsigned threads) {
  using Wide = Widened<T>;
  const ArrayAxes axes = made_contiguous(problem.axes);
  const auto multiply = [&](std::span<const Wide> a, std::span<const Wide> b,
                            ProductMethod method) {
    std::vector<Wide> terms = zero_vector<Wide>(whole_out(axes).end());
    multiply_arrays<Wide>({terms.data(), a.data(), b.data(), axes},
                          plan_floating<Wide>(axes, method), threads);
    return terms;
  };
  const auto for_each_pair = [&](std::size_t k, const auto& visit) {
    for_each_pair_of(axes, k, 0, 0, visit);
  };
  const std::vector<Wide> terms =
      multiply_extremes<Wide>({multiply, for_each_pair, chosen, largest_finite<T>},
                              whole_a(problem.axes).template line<Wide>(problem.a),
                              whole_b(problem.axes).template line<Wide>(problem.b));
  whole_out(problem.axes).scatter(std::span(terms), 0, problem.out);
}

template <class T>
void floating_arrays(const ArrayView<T>& out, const ArrayView<const T>& a,
                     const ArrayView<const T>& b, ConvolutionMode mode,
                     const ProductOptions& options) {
  const CallScope scope(options);
  const auto problem = checked_problem(out, a, b, mode);
  if (!problem) return;
  if (const auto line = problem->as_line()) {
    return convolve_slice(line->out, line->first, line->a, line->b, options);
  }
  const ArrayPlan plan = plan_floating<T>(problem->axes, options.method);
  if (options.method_used != nullptr) *options.method_used = plan.method;
  const auto moderate = [&](double (*measure_a)(std::span<const T>)) {
    return are_moderate(largest_in(whole_a(problem->axes), problem->a, measure_a),
                        largest_in(whole_b(problem->axes), problem->b, largest_magnitude<T>),
                        largest_finite<T>);
  };
  // The schoolbook smears nothing, so it runs first, and its result tells whether it could.
  const bool done =
      plan.method == ProductMethod::schoolbook
          ? multiply_arrays(*problem, plan, options.threads) ||
                moderate(largest_finite_magnitude<T>)
          : moderate(largest_magnitude<T>) && multiply_arrays(*problem, plan, options.threads);
  if (!done) multiply_extreme_arrays(*problem, plan.method, options.threads);
}

}  // namespace
}  // namespace detail

void convolve_arrays(const ArrayView<float>& out, const ArrayView<const float>& a,
                     const ArrayView<const float>& b, ConvolutionMode mode,
                     const ProductOptions& options) {
  detail::floating_arrays(out, a, b, mode, options);
}

void convolve_arrays(const ArrayView<double>& out, const ArrayView<const double>& a,
                     const ArrayView<const double>& b, ConvolutionMode mode,
                     const ProductOptions& options) {
  detail::floating_arrays(out, a, b, mode, options);
}

void convolve_arrays(const ArrayView<std::complex<float>>& out,
                     const ArrayView<const std::complex<float>>& a,
                     const ArrayView<const std::complex<float>>& b, ConvolutionMode mode,
                     const ProductOptions& options) {
  detail::floating_arrays(out, a, b, mode, options);
}

void convolve_arrays(const ArrayView<std::complex<double>>& out,
                     const ArrayView<const std::complex<double>>& a,
                     const ArrayView<const std::complex<double>>& b, ConvolutionMode mode,
                     const ProductOptions& options) {
  detail::floating_arrays(out, a, b, mode, options);
}

}  // namespace fftcore
