// A modint as the Ring that the library's generic algorithms work over. Their ring.hpp states what
// each member does.
#ifndef FFTCORE_CONTEST_RING
#define FFTCORE_CONTEST_RING

#include <algorithm>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include "../../fftcore/src/generic/ring.hpp"
#include "../modular.hpp"
#include "product.hpp"
#include "rows.hpp"

namespace atcoder::internal {
struct modint_base;  // NOLINT(readability-identifier-naming)
}  // namespace atcoder::internal

namespace fftcore::internal {

template <class Mint>
class Ring : public generic::RingBase<Ring<Mint>, Mint> {
  static_assert((is_plain_word<Mint> ||
                 std::is_base_of_v<atcoder::internal::modint_base, Mint>)&&sizeof(Mint) ==
                    sizeof(Word),
                "the coefficients must be modints: ours, or the AtCoder Library's");

 public:
  using List = std::vector<Mint>;
  using In = generic::Span<const Mint>;
  using Out = generic::Span<Mint>;
  class Products;

  static Word modulus() { return Word(Mint::mod()); }
  static bool has_kernels() { return modulus() < kernel_modulus_limit; }
  static Word* words(Mint* values) { return reinterpret_cast<Word*>(values); }
  static const Word* words(const Mint* values) { return reinterpret_cast<const Word*>(values); }
  static Term term(Mint weight, const Mint* row) {
    return {words(row), twiddle(weight.val(), modulus())};
  }

  static List zeros(Size count) { return new_list<Mint>(count); }
  static Mint value_of(Limb x) { return x; }
  static Mint add(Mint x, Mint y) { return x + y; }
  static Mint subtract(Mint x, Mint y) { return x - y; }
  static Mint multiply(Mint x, Mint y) { return x * y; }
  static Mint inverse(Mint x) { return contest::inv_mod(x.val(), modulus()); }

  static bool inverts_up_to(Size n) {
    for (Word d = 2; d <= n && d * d <= modulus(); ++d) {
      if (modulus() % d == 0) return false;
    }
    return n < modulus() || modulus() == 1;
  }
  static bool is_field() { return modulus() > 1 && inverts_up_to(modulus() - 1); }

  static void add_rows(Mint* out, const Mint* x, const Mint* y, Size count) {
    for (Size i = sums(out, nullptr, x, y, count); i < count; ++i) out[i] = x[i] + y[i];
  }
  static void subtract_rows(Mint* out, const Mint* x, const Mint* y, Size count) {
    for (Size i = sums(nullptr, out, x, y, count); i < count; ++i) out[i] = x[i] - y[i];
  }
  static void butterfly_rows(Mint* x, Mint* y, Size count) {
    for (Size i = sums(x, y, x, y, count); i < count; ++i) {
      y[i] = std::exchange(x[i], x[i] + y[i]) - y[i];
    }
  }
  static void multiply_rows(Mint* out, const Mint* x, const Mint* y, Size count) {
    for (Size i = products(out, x, y, nullptr, count); i < count; ++i) out[i] = x[i] * y[i];
  }
  static void multiply_add_rows(Mint* out, const Mint* x, const Mint* y, const Mint* z,
                                Size count) {
    for (Size i = products(out, x, y, z, count); i < count; ++i) out[i] = x[i] * y[i] + z[i];
  }
  static void scale_row(Mint* out, Mint a, const Mint* x, Size count) {
    for (Size i = weighted(out, {term(a, x)}, count); i < count; ++i) out[i] = a * x[i];
  }
  static void combine_rows(Mint* out, Mint a, const Mint* x, Mint b, const Mint* y, Size count) {
    for (Size i = weighted(out, {term(a, x), term(b, y)}, count); i < count; ++i) {
      out[i] = a * x[i] + b * y[i];
    }
  }
  static Mint dot(const Mint* x, const Mint* y, Size count) {
    __uint128_t sum = 0;
    for (Size i = 0; i < count; ++i) sum += Limb{words(x)[i]} * words(y)[count - 1 - i];
    const Limb m = modulus();
    return Limb(sum) % m + Limb(sum >> 64) * ((0 - m) % m);
  }

  static List convolve(In a, In b) {
    if (a.empty() || b.empty()) return {};
    List c = zeros(a.size() + b.size() - 1);
    multiply_mod<Word>({words(a.data()), a.size()}, {words(b.data()), b.size()}, modulus(),
                       words(c.data()));
    return c;
  }

 private:
  // Each of these returns how many values it has done.
  static Size sums(Mint* plus, Mint* minus, const Mint* x, const Mint* y, Size count) {
    return vector_sums(words(plus), words(minus), words(x), words(y), count, modulus());
  }
  static Size products(Mint* out, const Mint* x, const Mint* y, const Mint* z, Size count) {
    if (!has_kernels()) return 0;
    return vector_products(words(out), words(x), words(y), words(z), count, modulus());
  }
  static Size weighted(Mint* out, std::initializer_list<Term> terms, Size count) {
    if (!has_kernels()) return 0;
    combine(words(out), count / 8 * 8, terms.begin(), terms.size(), 0, modulus());
    return count / 8 * 8;
  }
};

/// A spectrum has one row if the modulus has a transform, and else a row for each of a few primes.
template <class Mint>
class Ring<Mint>::Products {
 public:
  using Spectrum = Buffer;

  Products(const Ring& /*ring*/, Size least)
      : length_(transform_length(least)),
        direct_(has_kernels() && Roots::of(modulus()).reach(length_)),
        rows_(direct_ ? 1 : primes_for(4.0 * double(length_) * modulus() * modulus(), length_)),
        sum_(rows_ * length_) {}

  Size length() const { return length_; }

  Spectrum transform(In a) const {
    Spectrum spectrum(rows_ * length_);
    for_each_row([&](const Transform& transform, Size at) {
      transform.read(words(a.data()), a.size(), false, spectrum.data() + at);
      transform.walk({nullptr, spectrum.data() + at});
    });
    return spectrum;
  }

  void add(const Spectrum& a, const Spectrum& b) {
    for_each_row([&](const Transform& transform, Size at) {
      transform.walk({nullptr, nullptr, a.data() + at, b.data() + at, sum_.data() + at, !empty_});
    });
    empty_ = false;
  }

  void finish(Out out, Size first = 0) {
    if (std::exchange(empty_, true)) return std::fill(out.begin(), out.end(), Mint());
    for_each_row([&](const Transform& transform, Size at) {
      WalkOf<Word> steps;
      Word* const row = steps.joined = sum_.data() + at;
      transform.walk(steps);
      transform.write(row, 0, first + out.size(), row);
      transform.scale_row(row + first, out.size(), direct_ ? words(out.data()) : row + first);
    });
    join_rows(out, first);
  }

  void multiply(In a, const Spectrum& b, Out out, Size first = 0) {
    for_each_row([&](const Transform& transform, Size at) {
      Word* const row = sum_.data() + at;
      transform.read(words(a.data()), a.size(), true, row);
      transform.walk({row, nullptr, row, b.data() + at, row, false, row});
      if (direct_) return transform.write(row, first, out.size(), words(out.data()));
      transform.write(row, 0, first + out.size(), row);
    });
    join_rows(out, first);
  }

 private:
  template <class Work>
  void for_each_row(Work work) const {
    for (Size i = 0; i < rows_; ++i) {
      work(Transform(direct_ ? modulus() : primes[i], length_), i * length_);
    }
  }

  void join_rows(Out out, Size first) const {
    if (direct_) return;
    const Rows rows{sum_.data() + first, length_, rows_, out.size()};
    rows.make_digits();
    rows.write_mod(modulus(), words(out.data()));
  }

  Size length_;
  bool direct_, empty_ = true;
  Size rows_;
  Buffer sum_;
};

/// For a vector of modints, or a Polynomial.
template <class List>
using RingOf = Ring<typename List::value_type>;
template <class List>
using ValueIn = typename List::value_type;
/// As a parameter, it takes either kind of list, or braces.
template <class List>
using ListLike = std::vector<typename List::value_type>;

inline void require(bool holds, const char* need) {
  if (!holds) throw std::domain_error(need);
}

}  // namespace fftcore::internal

#endif
