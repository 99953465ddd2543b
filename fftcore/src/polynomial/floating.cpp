// Polynomials with complex floating-point coefficients. Trees and Newton's iteration would lose
// the small terms to the rounding of the large, so only the classical methods are here.

#include <fftcore/polynomial.hpp>

#include <algorithm>

#include <fftcore/internal/complex_algebra.hpp>

#include "platform/call_scope.hpp"

namespace fftcore {
namespace {

using internal::ComplexList;

// Each next point is the farthest, by product of distances, from those already taken. Taken in
// their order around the circle, 128 roots of unity would leave no digit right.
std::vector<std::size_t> leja_order(ComplexSpan points) {
  struct Point {
    std::size_t index;
    double log_distance;
  };
  std::vector<Point> waiting;
  waiting.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) waiting.push_back({i, 0});
  std::vector<std::size_t> order;
  while (!waiting.empty()) {
    detail::throw_if_stopped();
    std::swap(*std::ranges::max_element(waiting, {}, &Point::log_distance), waiting.back());
    const std::complex<double> taken = points[order.emplace_back(waiting.back().index)];
    waiting.pop_back();
    for (Point& other : waiting)
      other.log_distance += std::log(std::norm(points[other.index] - taken));
  }
  return order;
}

/// Each y over the product of the gaps from its x to the others.
ComplexList weighted(ComplexSpan xs, ComplexSpan ys, const std::vector<std::size_t>& order) {
  ComplexList weights(xs.size());
  for (std::size_t i = 0; i < xs.size(); ++i) {
    detail::throw_if_stopped();
    std::complex<double> gaps = 1;
    for (const std::size_t j : order) gaps *= j == i ? 1 : xs[i] - xs[j];
    weights[i] = ys[i] / gaps;
  }
  return weights;
}

ComplexList by_lagrange(ComplexSpan xs, ComplexSpan ys) {
  const ComplexList whole = from_roots(xs), weights = weighted(xs, ys, leja_order(xs));
  ComplexList sum(xs.size());
  for (std::size_t i = 0; i < xs.size(); ++i) {
    detail::throw_if_stopped();
    std::complex<double> term = 0;  // of the whole product over x − xs[i]
    for (std::size_t k = xs.size(); k-- > 0;) {
      term = term * xs[i] + whole[k + 1];
      sum[k] += weights[i] * term;
    }
  }
  return sum;
}

/// Divided differences, and then Newton's form multiplied out.
ComplexList by_differences(ComplexSpan xs, ComplexSpan ys) {
  ComplexList x, c;
  for (const std::size_t i : leja_order(xs)) {
    x.push_back(xs[i]);
    c.push_back(ys[i]);
  }
  for (std::size_t gap = 1; gap < c.size(); ++gap) {
    detail::throw_if_stopped();
    for (std::size_t k = c.size() - 1; k >= gap; --k)
      c[k] = (c[k] - c[k - 1]) / (x[k] - x[k - gap]);
  }
  for (std::size_t i = c.size(); i-- > 0;) {
    for (std::size_t k = i; k + 1 < c.size(); ++k) c[k] -= x[i] * c[k + 1];
  }
  return c;
}

}  // namespace

std::vector<std::complex<double>> add(ComplexSpan a, ComplexSpan b) {
  std::vector<std::complex<double>> sum(a.begin(), a.end());
  sum.resize(std::max(a.size(), b.size()));
  for (std::size_t k = 0; k < b.size(); ++k) sum[k] += b[k];
  return sum;
}

std::vector<std::complex<double>> subtract(ComplexSpan a, ComplexSpan b) {
  std::vector<std::complex<double>> negated(b.size());
  std::ranges::transform(b, negated.begin(), std::negate());
  return add(a, negated);
}

std::vector<std::complex<double>> evaluate(ComplexSpan a, ComplexSpan xs) {
  std::vector<std::complex<double>> values(xs.size());
  for (std::size_t k = a.size(); k-- > 0;) {
    for (std::size_t i = 0; i < xs.size(); ++i) values[i] = values[i] * xs[i] + a[k];
  }
  return values;
}

std::vector<std::complex<double>> from_roots(ComplexSpan roots, std::complex<double> leading) {
  std::vector<std::complex<double>> terms(roots.size() + 1);
  terms.back() = leading;
  std::size_t lowest = roots.size();
  for (const std::size_t i : leja_order(roots)) {
    detail::throw_if_stopped();
    for (std::size_t k = --lowest; k < roots.size(); ++k) terms[k] -= roots[i] * terms[k + 1];
  }
  return terms;
}

namespace internal {

ComplexList remainder_and_quotient(ComplexSpan a, ComplexSpan b, const AlgebraOptions& options) {
  const detail::CallScope scope(options);
  ComplexList terms(a.begin(), a.end());
  const std::size_t degree = b.size() - 1;
  for (std::size_t top = terms.size(); top-- > degree;) {
    detail::throw_if_stopped();
    const std::complex<double> factor = terms[top] /= b.back();
    for (std::size_t j = 0; j < degree; ++j) terms[top - degree + j] -= factor * b[j];
  }
  return terms;
}

ComplexList complex_interpolation(ComplexSpan xs, ComplexSpan ys, const AlgebraOptions& options) {
  const detail::CallScope scope(options);
  return options.method == AlgebraMethod::lagrange ? by_lagrange(xs, ys) : by_differences(xs, ys);
}

ComplexList interpolated_values(ComplexSpan xs, ComplexSpan ys, ComplexSpan at,
                                const AlgebraOptions& options) {
  const detail::CallScope scope(options);
  const std::vector<std::size_t> order = leja_order(xs);
  const ComplexList weights = weighted(xs, ys, order);
  ComplexList values;
  for (const std::complex<double> x : at) {
    detail::throw_if_stopped();
    // Σ weights[i]·Π (x − xs[j]) over j ≠ i, built up without a division.
    std::complex<double> sum = 0, gaps = 1;
    for (const std::size_t i : order) {
      sum = sum * (x - xs[i]) + weights[i] * gaps;
      gaps *= x - xs[i];
    }
    values.push_back(sum);
  }
  return values;
}

}  // namespace internal
}  // namespace fftcore
