#include "algebra/product_plan.hpp"

#include <bit>
#include <cmath>

namespace fftcore::detail {

bool ProductPlan::has_primes(std::uint64_t modulus, Size length) {
  if (length > crt_longest_transform) return false;
  // A wide modulus with roots needs one transform for a whole product.
  return modulus < ntt::modulus_limit || length > ntt::longest_transform<double>(modulus);
}

ProductPlan::ProductPlan(std::uint64_t modulus, Size length) {
  const auto add_prime = [&](std::uint64_t prime, std::uint64_t factor) {
    const NodeProduct<ntt::Word> nodes(static_cast<ntt::Word>(prime), length, 1);
    primes.push_back({nodes, nodes.scale_for({0, length}, static_cast<ntt::Word>(factor))});
  };
  if (length <= ntt::longest_transform(modulus)) {
    add_prime(modulus, 1);
  } else if (has_primes(modulus, length)) {
    // A term of a sum is below 4·length·m² ≤ 2^157, and six primes exceed that.
    const double bits = std::countr_zero(4 * length) + 2 * std::log2(modulus);
    const Basis basis = least_basis(false, {bits, false});
    primes.reserve(basis.count);
    for (Size i = 0; i < basis.count; ++i) add_prime(basis.prime(i), crt_factor(basis, i));
    crt.emplace(basis, modulus);
  }
}

const ProductPlan& ProductPlans::of_length(Size length) const {
  const std::lock_guard lock(mutex_);
  auto& kept = plans_[std::countr_zero(length)];
  if (!kept) kept = std::make_unique<const ProductPlan>(modulus_, length);
  return *kept;
}

}  // namespace fftcore::detail
