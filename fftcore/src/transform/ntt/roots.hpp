#pragma once

#include <bit>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <vector>

#include "transform/ntt/kernels.hpp"
#include "transform/ntt/limb_modulus.hpp"
#include "transform/ntt/modulus.hpp"

namespace fftcore::detail::ntt {

/// The bounds in wide-inl.hpp hold for moduli below this.
constexpr std::uint64_t wide_modulus_limit = (std::uint64_t{1} << 50) - (std::uint64_t{1} << 40);

/// Whether the odd p = k·2^s + 1 may use the sparse arithmetic. Its quotients are at most 2.27p,
/// and a quotient times k, beside the rounder's 1.5·2^(52 − s), must fit 53 bits.
constexpr bool is_sparse(std::uint64_t p) {
  const int s = std::countr_zero(p - 1);
  const __uint128_t largest = (__uint128_t{p} * 227 / 100 + 1) * (p >> s);
  return p <= (std::uint64_t{15} << 44) + 1 &&
         largest + (std::uint64_t{1} << 53 >> s) <= std::uint64_t{1} << 53;
}

template <class W>
using ModulusOf = std::conditional_t<std::is_same_v<W, Word>, WordModulus, LimbModulus>;

/// The longest transform modulo `modulus`, or 0 if it has none. The modulus need not be prime: a
/// root with r^(2^k) = −1 is all that the factors of x^n − 1 need.
template <class W = Word>
Size longest_transform(std::uint64_t modulus);

/// The twiddles of the first `length` values of the tree of factors. Immutable.
template <class W>
class RootTableOf {
 public:
  using Modulus = ModulusOf<W>;
  using Residue = typename Modulus::Residue;

  /// A root of order 2^log_order, whose power of order 2 is −1.
  struct Generator {
    Residue root = 1;
    int log_order = 0;
  };

  /// A table for at least `length` ≤ longest_transform<W>(modulus), from a shared cache.
  static std::shared_ptr<const RootTableOf> get(Residue modulus, Size length);

  RootTableOf(Residue modulus, Generator generator, Size length);
  RootTableOf(const RootTableOf&) = delete;
  RootTableOf& operator=(const RootTableOf&) = delete;

  const Modulus& modulus() const { return modulus_; }
  const FieldOf<W>& field() const { return field_; }
  const KernelsOf<W>& kernels() const { return kernels_; }
  const Generator& generator() const { return generator_; }
  Size length() const { return length_; }
  Size bytes() const { return roots_.size() * sizeof roots_[0]; }

  /// c, where node `node` is x^s − c, and 1/c.
  Residue constant_of(Size node) const {
    const Residue root = modulus_.residue_of(field_.roots[node / 2]);
    return node % 2 == 0 ? root : modulus_.negate(root);
  }
  Residue inverse_constant_of(Size node) const {
    const Residue minus_inverse = modulus_.residue_of(field_.roots[mirror(node / 2)]);
    return node % 2 == 0 ? modulus_.negate(minus_inverse) : minus_inverse;
  }

  /// The factor that cancels what a product of `size` values gains: size / leaf, and 2^−32 if
  /// they are words. That power of two divides p − 1.
  Residue product_scale(Size size) const {
    const int levels = std::countr_zero(size) - std::countr_zero(field_.leaf);
    if constexpr (std::is_same_v<W, Word>) return modulus_.reduce(std::uint64_t{1} << 32 >> levels);
    return modulus_.value() - ((modulus_.value() - 1) >> levels);
  }

 private:
  Modulus modulus_;
  Generator generator_;
  Size length_;
  const KernelsOf<W>& kernels_;
  FieldOf<W> field_;
  std::vector<TwiddleOf<W>> roots_;
};

using RootTable = RootTableOf<Word>;

}  // namespace fftcore::detail::ntt
