// Products of lists: modulo a number that has a transform, and exact, from several such primes.
#ifndef FFTCORE_CONTEST_PRODUCT
#define FFTCORE_CONTEST_PRODUCT

#include <algorithm>
#include <array>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

#include "transform.hpp"

namespace fftcore::internal {

/// Integers of at most 64 bits, and at least one of them.
template <class T>
struct Operand {
  const T* data;
  Size size;
};

template <class T>
Operand<T> operand(const std::vector<T>& list) {
  return {list.data(), list.size()};
}

/// The greatest absolute value.
template <class T>
Limb largest(Operand<T> a) {
  T low = 0, high = 0;
  for (Size i = 0; i < a.size; ++i) {
    low = std::min(low, a.data[i]), high = std::max(high, a.data[i]);
  }
  return std::max(0 - Limb(low), Limb(high));
}

/// Words that are congruent to the values: they themselves, or else their residues, in `room`.
template <class T>
const Word* words_of(Operand<T> a, [[maybe_unused]] Word p, [[maybe_unused]] Word* room) {
  if constexpr (std::is_same_v<T, Word>) {
    return a.data;
  } else {
    constexpr Limb bias = Limb{std::is_signed_v<T>} << 63;
    Word low[512], high[512];
    const Term halves[] = {{low, twiddle(1, p)}, {high, twiddle((Limb{1} << 32) % p, p)}};
    for (Size at = 0; at < a.size; at += 512) {
      const Size count = std::min<Size>(512, a.size - at);
      for (Size i = 0; i < count; ++i) {
        const Limb value = Limb(a.data[at + i]) ^ bias;
        low[i] = Word(value), high[i] = Word(value >> 32);
      }
      combine(room + at, count, halves, 2, Word((p - bias % p) % p), p);
    }
    return room;
  }
}

constexpr Size schoolbook_limit = 32;

/// Whether multiply() can work modulo m itself.
inline bool is_direct(Size a_size, Size b_size, Limb m) {
  return m < kernel_modulus_limit &&
         (std::min(a_size, b_size) <= schoolbook_limit ||
          Roots::of(Word(m)).reach(transform_length(a_size + b_size - 1)));
}

template <class T>
void multiply(Operand<T> a, Operand<T> b, Word p, Word* out) {
  if (a.size < b.size) std::swap(a, b);
  const Size total = a.size + b.size - 1;
  if (b.size <= schoolbook_limit) {
    std::vector<Word> padded(total + b.size - 1);
    for (Size i = 0; i < a.size; ++i) padded[b.size - 1 + i] = Word(residue(a.data[i], p));
    Term terms[schoolbook_limit];
    for (Size j = 0; j < b.size; ++j) {
      terms[j] = {&padded[b.size - 1 - j], twiddle(residue(b.data[j], p), p)};
    }
    return combine(out, total, terms, b.size, 0, p);
  }
  // A few terms past a power of two wrap around, and a short product of the tails finds them.
  const Size length = transform_length(std::max(a.size, total - total / 5));
  const Transform transform(p, length);
  const Buffer memory(2 * length);
  Word *const x = memory.data(), *const y = x + length;
  transform.read(words_of(a, p, x), a.size, false, x);
  transform.read(words_of(b, p, y), b.size, true, y);
  transform.walk({x, y, x, y, x, false, x});
  transform.write(x, 0, std::min(total, length), out);
  if (total <= length) return;
  const Size over = total - length;
  multiply<T>({a.data + a.size - over, over}, {b.data + b.size - over, over}, p, x);
  std::copy_n(x + over - 1, over, out + length);
  const Term difference[] = {{out, twiddle(1, p)}, {out + length, twiddle(p - 1, p)}};
  combine(out, over, difference, 2, 0, p);
}

constexpr Size most_primes = 6;
inline constexpr Word primes[] = {998244353, 897581057, 880803841, 754974721, 645922817, 595591169};

/// How many primes tell apart the integers within `bound` of zero, in so many terms.
inline Size primes_for(double bound, Size terms) {
  if (terms > 1 << 27) throw std::length_error("over 2^27 terms");
  Size count = 0;
  for (bound *= 2.001; count == 0 || bound >= 1;) bound /= primes[count++];
  return count;
}

/// [i][j] is 1 / (primes[j] * ... * primes[i - 1]) modulo primes[i].
inline constexpr auto garner_ratios = [] {
  std::array<std::array<Limb, most_primes>, most_primes> ratios{};
  for (Size i = 0; i < most_primes; ++i) {
    const Word p = primes[i];
    ratios[i][i] = 1;
    for (Size j = i; j-- > 0;) ratios[i][j] = ratios[i][j + 1] * power(primes[j], p - 2, p) % p;
  }
  return ratios;
}();

/// `size` integers, as a row for each of `count` primes.
struct Rows {
  Word* data;
  Size stride, count, size;

  Word* row(Size i) const { return data + i * stride; }

  /// Garner's algorithm turns their residues into digits: integer k is then the sum of
  /// (row(i)[k] - primes[i] / 2) * primes[0] * ... * primes[i - 1].
  void make_digits() const {
    for (Size i = 0; i < count; ++i) {
      const Word p = primes[i];
      const auto& ratios = garner_ratios[i];
      Term terms[most_primes];
      for (Size j = 0; j <= i; ++j) {
        terms[j] = {row(j), twiddle(j < i ? p - ratios[j] : ratios[0], p)};
      }
      combine(row(i), size, terms, i + 1, Word(p / 2 * ratios[0] % p), p);
    }
  }

  /// Integer k from its digits, in Number's own arithmetic.
  template <class Number>
  Number value(Size k) const {
    Number sum = 0;
    for (Size i = count; i-- > 0;) {
      const std::int64_t digit = std::int64_t{row(i)[k]} - primes[i] / 2;
      sum = sum * primes[i] + Number(digit);
    }
    return sum;
  }

  /// All of them modulo m. It spoils the digits.
  template <class T>
  void write_mod(Limb m, T* out) const {
    Limb weights[most_primes], weight = 1 % m, centre = 0;
    for (Size i = 0; i < count; weight = mul_mod(weight, primes[i++], m)) {
      weights[i] = weight;
      centre = add_mod(centre, mul_mod(weight, primes[i] / 2, m), m);
    }
    const Limb offset = (m - centre) % m;
    if (m < kernel_modulus_limit) {
      Term terms[most_primes];
      for (Size i = 0; i < count; ++i) terms[i] = {row(i), twiddle(weights[i], Word(m))};
      combine(data, size, terms, count, Word(offset), Word(m));
      std::copy_n(data, size, out);
      return;
    }
    for (Size k = 0; k < size; ++k) {
      Limb sum = offset;
      for (Size i = 0; i < count; ++i) sum = add_mod(sum, mul_mod(weights[i], row(i)[k], m), m);
      out[k] = T(sum);
    }
  }
};

/// No term of the product is further from zero.
template <class T>
double product_bound(Operand<T> a, Operand<T> b) {
  return double(largest(a)) * double(largest(b)) * double(std::min(a.size, b.size));
}

/// The digits of the exact product, in `memory`, on as few primes as the values need.
template <class T>
Rows exact_product(Operand<T> a, Operand<T> b, Buffer& memory) {
  const Size total = a.size + b.size - 1, stride = (total + 15) / 16 * 16;
  const bool is_short = std::min(a.size, b.size) <= schoolbook_limit;
  const Size count = primes_for(product_bound(a, b), is_short ? 0 : total);
  memory = Buffer(count * stride);
  const Rows rows{memory.data(), stride, count, total};
  for (Size i = 0; i < count; ++i) multiply(a, b, primes[i], rows.row(i));
  rows.make_digits();
  return rows;
}

/// The product modulo any m.
template <class T>
void multiply_mod(Operand<T> a, Operand<T> b, Limb m, T* out) {
  Buffer memory;
  if (!is_direct(a.size, b.size, m)) return exact_product(a, b, memory).write_mod(m, out);
  if constexpr (std::is_same_v<std::make_unsigned_t<T>, Word>) {
    multiply(a, b, Word(m), reinterpret_cast<Word*>(out));
  } else {
    memory = Buffer(a.size + b.size - 1);
    multiply(a, b, Word(m), memory.data());
    std::copy_n(memory.data(), a.size + b.size - 1, out);
  }
}

/// The product modulo 2^64, term by term.
template <class T>
std::vector<T> wrapping_schoolbook(Operand<T> a, Operand<T> b) {
  if (a.size > b.size) std::swap(a, b);
  std::vector<T> c(a.size + b.size - 1);
  for (Size i = 0; i < a.size; ++i) {
    const Limb x = a.data[i];
    for (Size j = 0; j < b.size; ++j) c[i + j] += x * b.data[j];
  }
  return c;
}

}  // namespace fftcore::internal

#endif
