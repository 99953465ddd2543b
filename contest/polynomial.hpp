// A polynomial with operators.
#ifndef FFTCORE_CONTEST_POLYNOMIAL
#define FFTCORE_CONTEST_POLYNOMIAL
#include "internal/hide_macros.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "division.hpp"

namespace fftcore {
inline namespace contest {

/// A std::vector of modints, lowest term first, so every call takes one and then returns one. Zeros
/// at its end are kept, as a series needs, but make no difference to ==, / and %.
template <class Mint>
class Polynomial : public std::vector<Mint> {
  using Terms = std::vector<Mint>;
  using Ring = internal::Ring<Mint>;

 public:
  using Terms::Terms;
  Polynomial() = default;
  Polynomial(Terms terms) : Terms(std::move(terms)) {}

  /// -1 for the polynomial 0.
  long long degree() const { return static_cast<long long>(significant().size()) - 1; }
  /// The first `terms` terms, with zeros past the end.
  Polynomial prefix(std::size_t terms) const { return generic::resized(Ring(), *this, terms); }
  /// The value at a point.
  Mint operator()(Mint point) const {
    Mint value = 0;
    for (std::size_t k = this->size(); k-- > 0;) value = value * point + (*this)[k];
    return value;
  }

  Polynomial& operator+=(const Polynomial& b) {
    this->resize(std::max(this->size(), b.size()));
    Ring::add_rows(this->data(), this->data(), b.data(), b.size());
    return *this;
  }
  Polynomial& operator-=(const Polynomial& b) {
    this->resize(std::max(this->size(), b.size()));
    Ring::subtract_rows(this->data(), this->data(), b.data(), b.size());
    return *this;
  }
  Polynomial& operator*=(const Polynomial& b) { return *this = *this * b; }
  Polynomial& operator/=(const Polynomial& b) { return *this = *this / b; }
  Polynomial& operator%=(const Polynomial& b) { return *this = *this % b; }

  // As templates, these give way where both would do, as in f += {5}.
  template <class = void>
  Polynomial& operator+=(Mint c) {
    return *this += Polynomial{c};
  }
  template <class = void>
  Polynomial& operator-=(Mint c) {
    return *this += -c;
  }
  template <class = void>
  Polynomial& operator*=(Mint c) {
    Ring::scale_row(this->data(), c, this->data(), this->size());
    return *this;
  }
  template <class = void>
  Polynomial& operator/=(Mint c) {
    return *this *= Ring::inverse(c);
  }

  /// Times x^count.
  Polynomial& operator<<=(std::size_t count) {
    this->insert(this->begin(), count, Mint());
    return *this;
  }
  /// Without its `count` lowest terms.
  Polynomial& operator>>=(std::size_t count) {
    this->erase(this->begin(), this->begin() + std::min(count, this->size()));
    return *this;
  }

  friend Polynomial operator+(Polynomial a, const Polynomial& b) { return std::move(a += b); }
  friend Polynomial operator-(Polynomial a, const Polynomial& b) { return std::move(a -= b); }
  friend Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    return Ring::convolve(a, b);
  }
  friend Polynomial operator/(const Polynomial& a, const Polynomial& b) {
    internal::require(b.degree() >= 0, "division by 0");
    return generic::polynomial_quotient(Ring(), a.significant(), b.significant());
  }
  friend Polynomial operator%(const Polynomial& a, const Polynomial& b) {
    return contest::divide(a, b).second;
  }

  friend Polynomial operator+(Polynomial a, Mint c) { return std::move(a += c); }
  friend Polynomial operator-(Polynomial a, Mint c) { return std::move(a -= c); }
  friend Polynomial operator*(Polynomial a, Mint c) { return std::move(a *= c); }
  friend Polynomial operator/(Polynomial a, Mint c) { return std::move(a /= c); }
  friend Polynomial operator+(Mint c, Polynomial a) { return std::move(a += c); }
  friend Polynomial operator-(Mint c, Polynomial a) { return -std::move(a) + c; }
  friend Polynomial operator*(Mint c, Polynomial a) { return std::move(a *= c); }
  friend Polynomial operator-(Polynomial a) { return std::move(a *= -1); }
  friend Polynomial operator<<(Polynomial a, std::size_t count) { return std::move(a <<= count); }
  friend Polynomial operator>>(Polynomial a, std::size_t count) { return std::move(a >>= count); }

  friend bool operator==(const Polynomial& a, const Polynomial& b) { return a.equals(b); }
  friend bool operator==(const Polynomial& a, const Terms& b) { return a.equals(b); }
  friend bool operator==(const Terms& a, const Polynomial& b) { return b.equals(a); }
  friend bool operator!=(const Polynomial& a, const Polynomial& b) { return !a.equals(b); }
  friend bool operator!=(const Polynomial& a, const Terms& b) { return !a.equals(b); }
  friend bool operator!=(const Terms& a, const Polynomial& b) { return !b.equals(a); }

 private:
  typename Ring::In significant() const { return generic::trimmed(typename Ring::In(*this)); }
  bool equals(typename Ring::In other) const {
    const auto left = significant(), right = generic::trimmed(other);
    return std::equal(left.begin(), left.end(), right.begin(), right.end());
  }
};

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
