#pragma once

// Z/n for odd n in Montgomery form, in two more sizes with the interface of WordRing.

#include <cstdint>
#include <utility>
#include <vector>

#include <gmpxx.h>

#include "numtheory/word.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {

/// What the longer rings do rarely, through GMP. `Ring` converts between its values and limbs.
template <class Ring, class Value>
class LongRing {
 public:
  using Integer = mpz_class;

  const Integer& modulus() const { return modulus_; }
  Value value_of(const Integer& x) const { return shifted(x, 1); }
  Value power(Value a, std::uint64_t exponent) const {
    const auto& ring = static_cast<const Ring&>(*this);
    Value result = value_of(1);
    for (; exponent != 0; exponent /= 2, ring.multiply(a, a, a)) {
      throw_if_stopped();
      if (exponent % 2 == 1) ring.multiply(result, result, a);
    }
    return result;
  }
  Integer gcd_with_modulus(const Value& a) const { return ::gcd(Ring::load(a), modulus_); }

  Integer invert(Value& a) const {
    mpz_class divisor, inverse;
    mpz_gcdext(divisor.get_mpz_t(), inverse.get_mpz_t(), nullptr, Ring::load(a).get_mpz_t(),
               modulus_.get_mpz_t());
    a = shifted(inverse + modulus_, 2);
    return divisor;
  }

 protected:
  explicit LongRing(mpz_class n) : modulus_(std::move(n)) {}
  std::size_t limbs() const { return mpz_size(modulus_.get_mpz_t()); }

 private:
  Value shifted(const mpz_class& x, std::size_t radixes) const {
    return Ring::store((x << (64 * limbs() * radixes)) % modulus_, limbs());
  }

  mpz_class modulus_;
};

/// For 2^64 < n < 2^128.
class DoubleWordRing : public LongRing<DoubleWordRing, __uint128_t> {
 public:
  using Value = __uint128_t;

  explicit DoubleWordRing(const mpz_class& n)
      : LongRing(n), n_(store(n, 2)), inverse_(inverse_mod_2_64(low(n_))) {
    inverse_ *= 2 - n_ * inverse_;
  }

  void add(Value& out, Value a, Value b) const { subtract(out, a, n_ - b); }
  void subtract(Value& out, Value a, Value b) const {
#ifdef __x86_64__
    // GCC compiles every portable spelling to a branch or through memory.
    std::uint64_t lower = low(a), upper = high(a), mask = 0, masked = low(n_);
    asm("sub %4, %0; sbb %5, %1; sbb %2, %2; and %2, %3; and %6, %2; add %3, %0; adc %2, %1"
        : "+&r"(lower), "+&r"(upper), "+&r"(mask), "+&r"(masked)
        : "rm"(low(b)), "rm"(high(b)), "rm"(high(n_))
        : "cc");
    out = Value{upper} << 64 | lower;
#else
    out = a - b + (a < b ? n_ : 0);
#endif
  }
  void multiply(Value& out, Value a, Value b) const {
    subtract(out, high_product(a, b), high_product(a * b * inverse_, n_));
  }

  static std::uint64_t key(Value a) { return low(a); }
  static mpz_class load(Value a) { return mpz_class(high(a)) << 64 | low(a); }
  static Value store(const mpz_class& x, std::size_t /*limbs*/) {
    return Value{mpz_getlimbn(x.get_mpz_t(), 1)} << 64 | mpz_getlimbn(x.get_mpz_t(), 0);
  }

 private:
  static std::uint64_t low(Value a) { return static_cast<std::uint64_t>(a); }
  static std::uint64_t high(Value a) { return static_cast<std::uint64_t>(a >> 64); }
  static Value high_product(Value a, Value b) {
    const Value first = Value{high(a)} * low(b) + high(Value{low(a)} * low(b));
    const Value second = Value{low(a)} * high(b) + low(first);
    return Value{high(a)} * high(b) + high(first) + high(second);
  }

  Value n_, inverse_;
};

/// For any n. One object serves one thread.
class ManyWordRing : public LongRing<ManyWordRing, std::vector<mp_limb_t>> {
 public:
  using Value = std::vector<mp_limb_t>;

  explicit ManyWordRing(const mpz_class& n)
      : LongRing(n),
        size_(static_cast<mp_size_t>(limbs())),
        n_(store(n, limbs())),
        minus_inverse_(-inverse_mod_2_64(n_[0])),
        product_(2 * limbs()) {}

  void add(Value& out, const Value& a, const Value& b) const {
    add_limbs(out.data(), a.data(), b.data());
  }
  void subtract(Value& out, const Value& a, const Value& b) const {
    if (mpn_sub_n(out.data(), a.data(), b.data(), size_) != 0) {
      mpn_add_n(out.data(), out.data(), n_.data(), size_);
    }
  }
  void multiply(Value& out, const Value& a, const Value& b) const {
    mp_limb_t* product = product_.data();
    if (&a == &b) {
      mpn_sqr(product, a.data(), size_);
    } else {
      mpn_mul_n(product, a.data(), b.data(), size_);
    }
    // Each step clears a limb, where its carry then waits for the final sum.
    for (mp_size_t i = 0; i < size_; ++i) {
      product[i] = mpn_addmul_1(product + i, n_.data(), size_, product[i] * minus_inverse_);
    }
    add_limbs(out.data(), product + size_, product);
  }

  static std::uint64_t key(const Value& a) { return a[0]; }
  static mpz_class load(const Value& a) {
    mpz_t view;
    return mpz_class(mpz_roinit_n(view, a.data(), static_cast<mp_size_t>(a.size())));
  }
  static Value store(const mpz_class& x, std::size_t limbs) {
    Value value(limbs);
    std::copy_n(mpz_limbs_read(x.get_mpz_t()), mpz_size(x.get_mpz_t()), value.begin());
    return value;
  }

 private:
  void add_limbs(mp_limb_t* out, const mp_limb_t* a, const mp_limb_t* b) const {
    if (mpn_add_n(out, a, b, size_) != 0 || mpn_cmp(out, n_.data(), size_) >= 0) {
      mpn_sub_n(out, out, n_.data(), size_);
    }
  }

  mp_size_t size_;
  Value n_;
  mp_limb_t minus_inverse_;
  mutable Value product_;
};

/// The value of x in [0, n), in any of the three.
inline std::uint64_t value_in(const WordRing& ring, const mpz_class& x) {
  return ring.value_of(x.get_ui());
}
auto value_in(const auto& ring, const mpz_class& x) { return ring.value_of(x); }

/// Calls `work` on the fastest ring for an odd n.
template <class Work>
auto with_ring(const mpz_class& n, Work work) {
  if (fits_word(n)) return work(WordRing(n.get_ui()));
  if (bit_length(n) <= 128) return work(DoubleWordRing(n));
  return work(ManyWordRing(n));
}

}  // namespace fftcore::detail
