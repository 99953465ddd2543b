#pragma once

#include <optional>
#include <vector>

#include "algebra/word_ring.hpp"
#include "convolution/crt.hpp"
#include "convolution/node_product.hpp"

namespace fftcore::detail {

/// The transforms of one length: modulo the modulus itself if it has the roots, else modulo up to
/// three primes. There are none for a modulus or a length beyond the vector code's.
struct ProductPlan {
  struct Prime {
    NodeProduct<ntt::Word> nodes;
    /// What a product must be multiplied by.
    ntt::Word scale;
  };

  ProductPlan(ntt::Word modulus, Size length);

  std::vector<Prime> primes;
  /// Set if the primes are others.
  std::optional<ModularCrt> crt;
};

/// The Products of a WordRing.
class KeptProducts {
 public:
  using In = WordRing::In;
  using Out = WordRing::Out;

  struct Spectrum {
    /// One transform for each prime, end to end; none for zero.
    Scratch<ntt::Word> values;
    /// Serves when there are no primes.
    WordRing::List terms;
  };

  KeptProducts(const WordRing& ring, Size least);

  Size length() const { return plan_.primes.empty() ? wrapped_.length() : piece_.size; }
  Spectrum transform(In terms) const;
  void add(const Spectrum& a, const Spectrum& b);
  void finish(Out out, Size first = 0);
  void multiply(In a, const Spectrum& b, Out out, Size first = 0);

 private:
  ntt::Word* work(Size prime);
  Out write(Size prime, const ntt::Word* from, Out out, Size first);
  void join_rows(Out out);

  Piece piece_;
  const ProductPlan& plan_;
  WrappedProducts<WordRing> wrapped_;
  Scratch<ntt::Word> work_, rows_;
  bool has_sum_ = false;
};

}  // namespace fftcore::detail
