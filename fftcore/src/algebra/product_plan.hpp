#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "convolution/crt.hpp"
#include "convolution/node_product.hpp"

namespace fftcore::detail {

/// The transforms of one length: modulo the modulus itself if it has the roots, else modulo up to
/// six narrow primes. There are none where whole products are faster, or the length is too great.
struct ProductPlan {
  struct Prime {
    NodeProduct<ntt::Word> nodes;
    /// What a product must be multiplied by.
    ntt::Word scale;
  };

  static bool has_primes(std::uint64_t modulus, Size length);

  ProductPlan(std::uint64_t modulus, Size length);

  std::vector<Prime> primes;
  /// Set if the primes are others.
  std::optional<ModularCrt> crt;
};

/// The plans of one modulus. One serves all Products of a length, so they can share their spectra.
class ProductPlans {
 public:
  explicit ProductPlans(std::uint64_t modulus) : modulus_(modulus) {}

  /// For a power of two, from any thread.
  const ProductPlan& of_length(Size length) const;

 private:
  std::uint64_t modulus_;
  mutable std::mutex mutex_;
  mutable std::array<std::unique_ptr<const ProductPlan>, 64> plans_;
};

}  // namespace fftcore::detail
