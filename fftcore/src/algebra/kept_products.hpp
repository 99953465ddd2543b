#pragma once

#include "algebra/library_ring.hpp"
#include "algebra/product_plan.hpp"

namespace fftcore::detail {

/// What the caller has promised, as in generic::RingBase.
enum class ProductPromise { cyclic, whole, middle };

/// The Products of a WordRing or a LimbRing. Where whole or middle products of so many `terms` fit
/// three quarters of the length, the last quarter of each transform is left out.
template <class Ring>
class KeptProducts {
 public:
  using In = InOf<Ring>;
  using Out = OutOf<Ring>;

  struct Spectrum {
    /// One transform for each prime, end to end; none for zero.
    Scratch<ntt::Word> values;
    /// Serves when there are no primes.
    ListOf<Ring> terms;
  };

  KeptProducts(const Ring& ring, Size least, ProductPromise promise = ProductPromise::cyclic,
               Size terms = 0);

  Size length() const { return plan_.primes.empty() ? wrapped_.length() : piece_.size; }
  Spectrum transform(In terms) const;
  void add(const Spectrum& a, const Spectrum& b);
  void finish(Out out, Size first = 0);
  void multiply(In a, const Spectrum& b, Out out, Size first = 0);

 private:
  Size quarters() const { return promise_ == ProductPromise::cyclic ? 4 : 3; }
  ntt::Word* work(Size prime);
  MutableWords write(Size prime, ntt::Word* from, Out out, Size first);
  void join_rows(Out out);

  Piece piece_;
  /// Cyclic, unless a quarter is left out.
  ProductPromise promise_;
  const ProductPlan& plan_;
  WrappedProducts<Ring> wrapped_;
  Scratch<ntt::Word> work_, rows_;
  bool has_sum_ = false;
};

}  // namespace fftcore::detail
