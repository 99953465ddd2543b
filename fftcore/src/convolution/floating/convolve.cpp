#include <algorithm>
#include <vector>

#include <fftcore/convolution.hpp>

#include "convolution/floating/extremes.hpp"
#include "convolution/floating/kernels.hpp"
#include "convolution/floating/methods.hpp"
#include "convolution/floating/schoolbook.hpp"
#include "convolution/output.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace detail {
namespace {

template <class T>
ModerateProduct<T> moderate_product(const SliceShape& shape, ProductMethod chosen, double limit,
                                    unsigned threads) {
  const auto multiply = [=](std::span<const T> a, std::span<const T> b, ProductMethod method) {
    std::vector<T> terms = zero_vector<T>(shape.count);
    multiply_by_plan<T>({terms, shape.first, a, b}, FloatingPlanner::of<T>().plan(shape, method),
                        threads);
    return terms;
  };
  const auto for_each_pair = [=](std::size_t k, const auto& visit) {
    const SliceShape term = {shape.n, shape.m, shape.first + k, 1};
    for (std::size_t i = term.a_begin(); i < term.a_end(); ++i) visit(i, term.first - i);
  };
  return {multiply, for_each_pair, chosen, limit};
}

template <class T>
void convolve_extremes(const FloatingSlice<T>& slice, ProductMethod method, unsigned threads) {
  using Wide = Widened<T>;
  const auto product = moderate_product<Wide>(slice.shape(), method, largest_finite<T>, threads);
  std::vector<Wide> terms;
  if constexpr (std::is_same_v<T, Wide>) {
    terms = multiply_extremes(product, slice.a, slice.b);
  } else {
    terms = multiply_extremes<Wide>(product, std::vector<Wide>(slice.a.begin(), slice.a.end()),
                                    std::vector<Wide>(slice.b.begin(), slice.b.end()));
  }
  std::ranges::transform(terms, slice.out.begin(), [](Wide x) { return static_cast<T>(x); });
}

/// The schoolbook smears nothing, so it runs first, and its result tells whether it could.
template <class T>
bool convolve_if_moderate(const FloatingSlice<T>& slice, const FloatingPlan& plan,
                          unsigned threads) {
  if (plan.method == ProductMethod::schoolbook) {
    return floating_schoolbook(slice, threads) ||
           are_moderate(largest_finite_magnitude(slice.a), largest_magnitude(slice.b),
                        largest_finite<T>);
  }
  const double a = largest_magnitude(slice.a);
  const bool square = slice.a.data() == slice.b.data() && slice.a.size() == slice.b.size();
  if (!are_moderate(a, square ? a : largest_magnitude(slice.b), largest_finite<T>)) return false;
  multiply_by_plan(slice, plan, threads);
  return true;
}

template <class T>
void floating_slice(std::span<T> out, std::size_t first, std::span<const T> a, std::span<const T> b,
                    const ProductOptions& options) {
  const CallScope scope(options);
  require_slice(first, out.size(), a.size(), b.size());
  require_apart(out, a);
  require_apart(out, b);
  if (out.empty()) {
    const bool automatic = options.method == ProductMethod::automatic;
    if (options.method_used == nullptr) return;
    *options.method_used = automatic ? ProductMethod::schoolbook : options.method;
    return;
  }
  const FloatingSlice<T> slice = FloatingSlice<T>{out, first, a, b}.trimmed();
  const FloatingPlan plan = FloatingPlanner::of<T>().plan(slice.shape(), options.method);
  if (options.method_used != nullptr) *options.method_used = plan.method;
  if (!convolve_if_moderate(slice, plan, options.threads)) {
    convolve_extremes(slice, plan.method, options.threads);
  }
}

template <class T>
void floating_into(std::span<T> out, std::span<const T> a, std::span<const T> b,
                   const ProductOptions& options) {
  require_whole(out.size(), a.size(), b.size());
  floating_slice(out, 0, a, b, options);
}

template <class T>
std::vector<T> floating_product(std::span<const T> a, std::span<const T> b,
                                const ProductOptions& options) {
  std::vector<T> product = zero_vector<T>(product_size(a.size(), b.size()));
  floating_slice<T>(product, 0, a, b, options);
  return product;
}

}  // namespace
}  // namespace detail

std::vector<double> convolve(std::span<const double> a, std::span<const double> b,
                             const ProductOptions& options) {
  return detail::floating_product(a, b, options);
}

std::vector<std::complex<double>> convolve(std::span<const std::complex<double>> a,
                                           std::span<const std::complex<double>> b,
                                           const ProductOptions& options) {
  return detail::floating_product(a, b, options);
}

void convolve_into(std::span<float> out, std::span<const float> a, std::span<const float> b,
                   const ProductOptions& options) {
  detail::floating_into(out, a, b, options);
}

void convolve_into(std::span<double> out, std::span<const double> a, std::span<const double> b,
                   const ProductOptions& options) {
  detail::floating_into(out, a, b, options);
}

void convolve_into(std::span<std::complex<float>> out, std::span<const std::complex<float>> a,
                   std::span<const std::complex<float>> b, const ProductOptions& options) {
  detail::floating_into(out, a, b, options);
}

void convolve_into(std::span<std::complex<double>> out, std::span<const std::complex<double>> a,
                   std::span<const std::complex<double>> b, const ProductOptions& options) {
  detail::floating_into(out, a, b, options);
}

void convolve_slice(std::span<float> out, std::size_t first, std::span<const float> a,
                    std::span<const float> b, const ProductOptions& options) {
  detail::floating_slice(out, first, a, b, options);
}

void convolve_slice(std::span<double> out, std::size_t first, std::span<const double> a,
                    std::span<const double> b, const ProductOptions& options) {
  detail::floating_slice(out, first, a, b, options);
}

void convolve_slice(std::span<std::complex<float>> out, std::size_t first,
                    std::span<const std::complex<float>> a, std::span<const std::complex<float>> b,
                    const ProductOptions& options) {
  detail::floating_slice(out, first, a, b, options);
}

void convolve_slice(std::span<std::complex<double>> out, std::size_t first,
                    std::span<const std::complex<double>> a,
                    std::span<const std::complex<double>> b, const ProductOptions& options) {
  detail::floating_slice(out, first, a, b, options);
}

}  // namespace fftcore
