#pragma once

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

#include "algebra/library_ring.hpp"
#include "generic/lists.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {

/// Throws std::invalid_argument, naming a repeated value if there is one.
template <class Ring>
void require_distinct(const Ring& ring, typename Ring::In xs) {
  std::vector<std::size_t> order(xs.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](auto i, auto j) { return xs[i] == xs[j] ? i < j : xs[i] < xs[j]; });
  const auto pair =
      std::ranges::adjacent_find(order, [&](auto i, auto j) { return xs[i] == xs[j]; });
  if (pair == order.end()) return;
  throw std::invalid_argument(
      "points " + std::to_string(pair[0] + 1) + " and " + std::to_string(pair[1] + 1) +
      " both have x = " + ring.to_string(xs[*pair]) + (ring.grows() ? "" : " in this modulus") +
      "; the x values must differ");
}

/// Π (x − roots[i]), a factor at a time.
template <class Ring>
typename Ring::List multiply_factors(const Ring& ring, typename Ring::In roots) {
  typename Ring::List product(roots.size() + 1);
  product.back() = ring.value_of(1);
  for (std::size_t i = 0; i < roots.size(); ++i) {
    throw_if_stopped();
    const auto negated = ring.subtract(0, roots[i]);
    for (std::size_t k = roots.size() - 1 - i; k < roots.size(); ++k) {
      product[k] = ring.multiply_add(negated, product[k + 1], product[k]);
    }
  }
  return product;
}

/// The polynomial through at least one point: Σ wᵢ·M/(x − xᵢ), with M = Π (x − xᵢ) and
/// wᵢ = yᵢ/M′(xᵢ). Every method throws std::domain_error unless each xᵢ − xⱼ has an inverse.
template <class Ring>
class Interpolation {
 public:
  using Value = typename Ring::Value;
  using List = typename Ring::List;
  using In = typename Ring::In;

  Interpolation(const Ring& ring, In xs, In ys) : ring_(ring), xs_(xs), ys_(ys), n_(xs.size()) {}

  List lagrange_weights() const {
    List slopes(n_, ring_.value_of(1));
    for (std::size_t j = 0; j < n_; ++j) {
      throw_if_stopped();
      for (std::size_t i = 0; i < n_; ++i) {
        if (i != j) slopes[i] = ring_.multiply(slopes[i], ring_.subtract(xs_[i], xs_[j]));
      }
    }
    generic::invert_all(ring_, slopes);
    generic::multiply_by(ring_, slopes, ys_);
    return slopes;
  }

  /// All n divisions of M by x − xᵢ run side by side, from the leading term down.
  List lagrange_sum(In weights) const {
    const List product = multiply_factors(ring_, xs_);
    List sum(n_), quotient_terms(n_);
    for (std::size_t k = n_; k-- > 0;) {
      throw_if_stopped();
      for (std::size_t i = 0; i < n_; ++i) {
        quotient_terms[i] = ring_.multiply_add(quotient_terms[i], xs_[i], product[k + 1]);
        sum[k] = ring_.multiply_add(quotient_terms[i], weights[i], sum[k]);
      }
    }
    return sum;
  }

  /// Gaussian elimination on the rows (1, xᵢ, xᵢ², … | yᵢ). Pivot k is Π (xₖ − xⱼ) over j < k, so
  /// no exchange of rows is needed.
  List by_vandermonde() const {
    std::vector<List> rows(n_, List(n_ + 1, ring_.value_of(1)));
    for (std::size_t i = 0; i < n_; ++i) {
      throw_if_stopped();
      for (std::size_t k = 1; k < n_; ++k) rows[i][k] = ring_.multiply(rows[i][k - 1], xs_[i]);
      rows[i][n_] = ys_[i];
    }
    List factor(n_);
    for (std::size_t k = 0; k < n_; ++k) {
      const Value scale = ring_.inverse(rows[k][k]);
      for (std::size_t j = k + 1; j <= n_; ++j) rows[k][j] = ring_.multiply(rows[k][j], scale);
      for (std::size_t i = k + 1; i < n_; ++i) {
        throw_if_stopped();
        std::fill_n(factor.begin(), n_ - k, ring_.subtract(0, rows[i][k]));
        Value* const rest = &rows[i][k + 1];
        ring_.multiply_add_rows(rest, factor.data(), &rows[k][k + 1], rest, n_ - k);
      }
    }
    List solution(n_);
    for (std::size_t k = n_; k-- > 0;) {
      throw_if_stopped();
      Value known = 0;
      for (std::size_t j = k + 1; j < n_; ++j) {
        known = ring_.multiply_add(rows[k][j], solution[j], known);
      }
      solution[k] = ring_.subtract(rows[k][n_], known);
    }
    return solution;
  }

 private:
  const Ring& ring_;
  In xs_, ys_;
  std::size_t n_;
};

}  // namespace fftcore::detail
