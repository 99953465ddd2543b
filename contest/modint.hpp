// Residues with operators, under the AtCoder Library's names.
#ifndef FFTCORE_CONTEST_MODINT
#define FFTCORE_CONTEST_MODINT
#include "internal/hide_macros.hpp"

#include <iosfwd>
#include <stdexcept>
#include <type_traits>

#include "../fftcore/src/transform/ntt/modulus.hpp"
#include "modular.hpp"

namespace fftcore::internal {

template <int m>
struct StaticModulus {
  static_assert(m >= 1);
  static constexpr Word value() { return m; }
  static constexpr Word multiply(Word x, Word y) { return Word(Limb{x} * y % m); }
};

template <int id>
struct DynamicModulus {
  static Word value() { return current.value(); }
  static Word multiply(Word x, Word y) { return current.multiply(x, y); }

  static inline detail::ntt::WordModulus current{998244353};
};

/// Strict C++ does not call the 128-bit types integral.
template <class T>
constexpr bool is_any_integer =
    std::is_integral_v<T> || std::is_same_v<T, __int128_t> || std::is_same_v<T, __uint128_t>;

/// A residue modulo any m from 1 to 2^31 - 1, always in [0, m).
template <class Modulus>
class Modint {
 public:
  using PlainWord = void;

  static constexpr int mod() { return static_cast<int>(Modulus::value()); }
  /// For a dynamic modint. Values that were made before have no meaning after.
  static void set_mod(long long m) {
    if (m < 1 || m >> 31 != 0) throw std::invalid_argument("a modint needs 1 <= mod < 2^31");
    Modulus::current = detail::ntt::WordModulus(Word(m));
  }
  /// Without a reduction, for 0 <= value < mod().
  static constexpr Modint raw(Word value) {
    Modint result;
    result.value_ = value;
    return result;
  }

  constexpr Modint() = default;
  template <class T, std::enable_if_t<is_any_integer<T>, int> = 0>
  constexpr Modint(T value) : value_(Word(residue(+value, Modulus::value()))) {}

  constexpr int val() const { return static_cast<int>(value_); }

  /// 0^0 is 1, and a negative n needs inv(). O(log |n|).
  constexpr Modint pow(long long n) const {
    Modint result = 1, square = n < 0 ? inv() : *this;
    for (; n != 0; n /= 2, square *= square) {
      if (n % 2 != 0) result *= square;
    }
    return result;
  }
  /// From 2^63 on, an unsigned n would be negative as a long long.
  template <class T, std::enable_if_t<std::is_unsigned_v<T> && sizeof(T) == 8, int> = 0>
  constexpr Modint pow(T n) const {
    return (*this * *this).pow(static_cast<long long>(n / 2)) * (n % 2 != 0 ? *this : Modint(1));
  }
  /// Throws std::domain_error if there is none. O(log mod).
  constexpr Modint inv() const { return raw(Word(contest::inv_mod(value_, mod()))); }

  friend constexpr Modint operator+(Modint x, Modint y) {
    const Word sum = x.value_ + y.value_;
    return lesser(sum, sum - Modulus::value());
  }
  friend constexpr Modint operator-(Modint x, Modint y) {
    const Word difference = x.value_ - y.value_;
    return lesser(difference, difference + Modulus::value());
  }
  friend constexpr Modint operator*(Modint x, Modint y) {
    return raw(Modulus::multiply(x.value_, y.value_));
  }
  friend constexpr Modint operator/(Modint x, Modint y) { return x * y.inv(); }
  friend constexpr bool operator==(Modint x, Modint y) { return x.value_ == y.value_; }
  friend constexpr bool operator!=(Modint x, Modint y) { return x.value_ != y.value_; }

  constexpr Modint operator+() const { return *this; }
  constexpr Modint operator-() const { return Modint() - *this; }
  constexpr Modint& operator+=(Modint y) { return *this = *this + y; }
  constexpr Modint& operator-=(Modint y) { return *this = *this - y; }
  constexpr Modint& operator*=(Modint y) { return *this = *this * y; }
  constexpr Modint& operator/=(Modint y) { return *this = *this / y; }
  constexpr Modint& operator++() { return *this += 1; }
  constexpr Modint& operator--() { return *this -= 1; }
  constexpr Modint operator++(int) { return ++*this - 1; }
  constexpr Modint operator--(int) { return --*this + 1; }

 private:
  /// Of two words that differ by the modulus, the wrong one is the greater, or has wrapped.
  static constexpr Modint lesser(Word x, Word y) { return raw(x < y ? x : y); }

  Word value_ = 0;
};

// As templates, these two give way to a solution's own.
template <class Modulus>
std::ostream& operator<<(std::ostream& stream, const Modint<Modulus>& x) {
  return stream << x.val();
}
/// Reads a decimal integer of any length.
template <class Modulus>
std::istream& operator>>(std::istream& stream, Modint<Modulus>& x) {
  // The type depends on the template, so <istream> is needed only where this is used.
  using Stream = std::conditional_t<true, std::istream, Modulus>;
  Stream& in = stream;
  if (!typename Stream::sentry(in)) return stream;
  const int sign = in.rdbuf()->sgetc();
  int c = sign == '-' || sign == '+' ? in.rdbuf()->snextc() : sign;
  const bool has_digits = c >= '0' && c <= '9';
  Limb value = 0;
  for (; c >= '0' && c <= '9'; c = in.rdbuf()->snextc()) {
    value = 10 * (value >> 60 == 0 ? value : value % Modulus::value()) + Limb(c - '0');
  }
  if (has_digits) x = sign == '-' ? -Modint<Modulus>(value) : Modint<Modulus>(value);
  if (c < 0) in.setstate(Stream::eofbit);
  if (!has_digits) in.setstate(Stream::failbit);
  return stream;
}

}  // namespace fftcore::internal

namespace fftcore {
inline namespace contest {

template <int m>
using static_modint = internal::Modint<internal::StaticModulus<m>>;
/// Each id has a modulus of its own, which is 998244353 until set_mod().
template <int id>
using dynamic_modint = internal::Modint<internal::DynamicModulus<id>>;

using modint998244353 = static_modint<998244353>;
using modint1000000007 = static_modint<1000000007>;
using modint = dynamic_modint<-1>;

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
