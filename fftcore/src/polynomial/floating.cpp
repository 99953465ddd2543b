// Polynomials with complex floating-point coefficients. Trees and Newton's iteration would lose
// the small terms to the rounding of the large, so only the classical methods are here.

#include <fftcore/polynomial.hpp>

#include <algorithm>

namespace fftcore {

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

// Each next root is the farthest, by product of distances, from those already taken (Leja's
// order). Taken in their order around the circle, 128 roots of unity would leave no digit right.
std::vector<std::complex<double>> from_roots(ComplexSpan roots, std::complex<double> leading) {
  struct Root {
    std::complex<double> value;
    double log_distance;
  };
  std::vector<Root> waiting;
  waiting.reserve(roots.size());
  for (const std::complex<double> root : roots) waiting.push_back({root, 0});
  std::vector<std::complex<double>> terms(roots.size() + 1);
  terms.back() = leading;
  while (!waiting.empty()) {
    std::swap(*std::ranges::max_element(waiting, {}, &Root::log_distance), waiting.back());
    const std::complex<double> root = waiting.back().value;
    waiting.pop_back();
    for (std::size_t k = waiting.size(); k < roots.size(); ++k) terms[k] -= root * terms[k + 1];
    for (Root& other : waiting) other.log_distance += std::log(std::norm(other.value - root));
  }
  return terms;
}

}  // namespace fftcore
