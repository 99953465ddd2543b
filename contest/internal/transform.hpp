// The number-theoretic transform modulo p < 2^30: the library's kernels where there is AVX2, and
// plain loops with the same results elsewhere. The library's types.hpp explains the tree of
// factors.
#ifndef FFTCORE_CONTEST_TRANSFORM
#define FFTCORE_CONTEST_TRANSFORM

#include <algorithm>
#include <map>
#include <vector>

#include "avx2.hpp"
#include "memory.hpp"
#include "words.hpp"

namespace fftcore::internal {

using namespace detail::ntt;

constexpr Word kernel_modulus_limit = 1 << 30;

/// For w < p.
constexpr Twiddle twiddle(Limb w, Word p) { return {Word(w), Word((w << 32) / p)}; }

/// Any word, below 2p, to its residue.
inline Word reduced_once(Word x, Word p) { return std::min(x, x - p); }

/// x * w in [0, p), by Shoup's quotient.
inline Word times(Word x, Twiddle w, Word p) {
  return reduced_once(x * w.value - Word(Limb{x} * w.quotient >> 32) * p, p);
}

/// out[i] = offset + the sum of weight * data[i] over the terms, modulo any p < 2^30. A term's data
/// may be `out`, or lie further on.
inline void combine(Word* out, Size size, const Term* terms, Size count, Word offset, Word p) {
  FFTCORE_TRY_AVX2(avx2::combine<avx2::Narrow>(out, size, terms, count, offset, p));
  for (Size i = 0; i < size; ++i) {
    Word sum = offset;
    for (Size j = 0; j < count; ++j) {
      sum = reduced_once(sum + times(terms[j].data[i], terms[j].weight, p), p);
    }
    out[i] = sum;
  }
}

/// The twiddles of one modulus, which grow on demand. It need not be prime: a root whose power of
/// order 2 is -1 is enough.
class Roots {
 public:
  static Roots& of(Word p) {
#ifdef _WIN32  // MinGW frees a thread's objects before it destroys them
    static thread_local auto& known = *new std::map<Word, Roots>;
#else
    static thread_local std::map<Word, Roots> known;
#endif
    return known.try_emplace(p, p).first->second;
  }

  explicit Roots(Word p) : p_(p), roots_{{}, twiddle(p - 1, p), twiddle(1 % p, p)} {
    const Word order = (p - 1) & (1 - p);
    for (Word base = 2; order >= 4 && order_ == 0 && base < 100; ++base) {
      root_ = power(base, (p - 1) / order, p);
      if (power(root_, order / 2, p) == p - 1) order_ = order;
    }
    for (int step = 0; step < 5; ++step) inverse_ *= 2 - p * inverse_;
  }

  bool reach(Size length) const { return length / widest_leaf <= order_; }

  /// Valid until a longer one is asked for.
  Field field(Size length) {
    const Size leaf = length / 8 <= order_ ? 8 : widest_leaf;
    for (Size known = roots_.size() - 2; 2 * known * leaf < length; known *= 2) {
      const Twiddle step = twiddle(power(root_, order_ / (4 * known), p_), p_);
      roots_.reserve(2 + length / (2 * leaf));
      for (Size j = 2; j < 2 + known; ++j) {
        roots_.push_back(twiddle(times(roots_[j].value, step, p_), p_));
      }
      roots_[0] = roots_[3];
    }
    return {p_, inverse_, &roots_[2], leaf};
  }

 private:
  Word p_, inverse_ = 1, order_ = 0;
  Limb root_ = 1;
  std::vector<Twiddle> roots_;
};

inline Size transform_length(Size terms) {
  Size length = 4 * widest_leaf;
  while (length < terms) length *= 2;
  return length;
}

/// A product modulo x^length - 1 is read() for each operand, walk(), and write().
class Transform {
 public:
  /// For a transform_length() that the roots reach.
  Transform(Word p, Size length) : field_(Roots::of(p).field(length)), length_(length) {}

  /// Takes `size` words of any value, which may be at `to` already. Of the two operands
  /// of a product, one `scales`.
  void read(const Word* from, Size size, bool scales, Word* to) const {
    const Twiddle factor = scales ? scale() : twiddle(1, field_.p);
    FFTCORE_TRY_AVX2(avx2::split_from<avx2::Narrow, Word>(field_, {from, size, factor}, to,
                                                          length_ / 4, 0, 0, length_ / 4));
    for (Size i = 0; i < length_; ++i) to[i] = i < size ? times(from[i], factor, field_.p) : 0;
  }

  void walk(const WalkOf<Word>& steps) const {
    FFTCORE_TRY_AVX2(avx2::walk<avx2::Narrow>(field_, steps, 0, length_ / 4, 0, 4));
    for (Word* const x : {steps.x != steps.y ? steps.x : nullptr, steps.y}) {
      for (Size half = length_ / 2; x && half >= field_.leaf; half /= 2) level<false>(x, half);
    }
    for (Size at = 0; steps.product && at < length_; at += field_.leaf) multiply_leaf(steps, at);
    for (Size half = field_.leaf; steps.joined && half < length_; half *= 2) {
      level<true>(steps.joined, half);
    }
  }

  /// Gives `size` terms from `first` on. If that is 0, `to` may be `from`.
  void write(const Word* from, Size first, Size size, Word* to) const {
    FFTCORE_TRY_AVX2(avx2::join_to<avx2::Narrow, Word>(field_, {to, first, size}, from, length_ / 4,
                                                       0, 0, length_ / 4));
    for (Size i = 0; i < size; ++i) to[i] = from[first + i];
  }

  /// Does for a result what read() can do for an operand.
  void scale_row(const Word* from, Size size, Word* to) const {
    const Term term{from, scale()};
    combine(to, size, &term, 1, 0, field_.p);
  }

 private:
  /// The factor that cancels what a product gains.
  Twiddle scale() const {
    return twiddle((Limb{field_.leaf} << 32) / length_ % field_.p, field_.p);
  }

  template <bool joins>
  void level(Word* x, Size half) const {
    const Word p = field_.p;
    for (Size node = 0; 2 * node * half < length_; ++node, x += 2 * half) {
      const Twiddle w = joins ? field_.roots[mirror(node)] : field_.roots[node];
      for (Size i = 0; i < half; ++i) {
        const Word u = x[i], v = joins ? x[half + i] : times(x[half + i], w, p);
        x[i] = reduced_once(u + v, p);
        x[half + i] = joins ? times(v + p - u, w, p) : reduced_once(u + p - v, p);
      }
    }
  }

  /// Modulo x^leaf - w, and over 2^32 by Montgomery's reduction, as the kernels have it.
  void multiply_leaf(const WalkOf<Word>& steps, Size at) const {
    const Size leaf = field_.leaf, node = at / leaf;
    const Word p = field_.p;
    Limb sums[widest_leaf] = {};
    Word window[2 * widest_leaf];
    for (Size i = 0; i < leaf; ++i) {
      const Word x = window[leaf + i] = steps.left[at + i];
      window[i] = times(node % 2 ? p - x : x, field_.roots[node / 2], p);
    }
    for (Size j = 0; j < leaf; ++j) {
      for (Size i = 0; i < leaf; ++i) sums[i] += Limb{window[leaf + i - j]} * steps.right[at + j];
    }
    for (Size i = 0; i < leaf; ++i, ++at) {
      const Limb multiple = Limb{Word(sums[i]) * field_.p_inverse} * p;
      const Limb before = steps.accumulates ? steps.product[at] : 0;
      steps.product[at] = Word((before + p + (sums[i] >> 32) - (multiple >> 32)) % p);
    }
  }

  Field field_;
  Size length_;
};

}  // namespace fftcore::internal

#endif
