#pragma once

#include <memory>
#include <vector>

#include "transform/ntt/modulus.hpp"
#include "transform/ntt/types.hpp"

namespace fftcore::detail::ntt {

/// The longest transform modulo `modulus`, or 0 if it has none. The modulus need not be prime: a
/// root with r^(2^k) = −1 is all that the factors of x^n − 1 need.
Size longest_transform(Word modulus);

/// The twiddles of the first `length` words of the tree of factors. Immutable.
class RootTable {
 public:
  /// A table for at least `length` ≤ longest_transform(modulus), from a small shared cache.
  static std::shared_ptr<const RootTable> get(Word modulus, Size length);

  /// `root` has order 2^log_order, and its power of order 2 is −1.
  RootTable(Word modulus, Word root, int log_order, Size length);
  RootTable(const RootTable&) = delete;
  RootTable& operator=(const RootTable&) = delete;

  const WordModulus& modulus() const { return modulus_; }
  const Field& field() const { return field_; }
  Size length() const { return roots_.size() * 2 * leaf_size; }

  /// c, where node `node` is x^s − c, and 1/c.
  Word constant_of(Size node) const { return signed_root(roots_, node); }
  Word inverse_constant_of(Size node) const { return signed_root(inverse_roots_, node); }

  /// The factor that cancels what a product of `size` words gains: size / leaf_size / 2^32.
  Word product_scale(Size size) const;

 private:
  Word signed_root(const std::vector<Twiddle>& table, Size node) const {
    return node % 2 == 0 ? table[node / 2].value : modulus_.negate(table[node / 2].value);
  }

  WordModulus modulus_;
  std::vector<Twiddle> roots_;
  std::vector<Twiddle> inverse_roots_;
  Field field_;
};

}  // namespace fftcore::detail::ntt
