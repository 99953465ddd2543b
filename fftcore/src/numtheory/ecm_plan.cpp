#include "numtheory/ecm_plan.hpp"

#include <numeric>

#include "numtheory/sieve.hpp"

namespace fftcore::detail {

EcmPlan::EcmPlan(std::uint32_t first_bound, std::uint32_t second_bound, const Deadline& deadline)
    : multiplier(1), stride(first_bound < 2310 / 2 ? 210 : 2310) {
  // A prime occurs in the lcm once for each of its powers up to the bound.
  for (unsigned long power = 1; first_bound >> power != 0; ++power) {
    mpz_class root;
    mpz_root(root.get_mpz_t(), mpz_class(first_bound).get_mpz_t(), power);
    multiplier *= primorial(root);
  }

  std::vector<std::uint8_t> index_of(stride / 2);
  for (std::uint32_t step = 1; step < stride / 2; step += 2) {
    if (std::gcd(step, stride) != 1) continue;
    index_of[step] = static_cast<std::uint8_t>(baby_steps.size());
    baby_steps.push_back(step);
  }

  std::uint32_t centre = stride;
  std::vector<std::uint32_t> last_centre(stride / 2);
  for_each_odd_prime(second_bound, [&](std::uint32_t prime) {
    if (prime <= first_bound) return;
    for (; prime > centre + stride / 2; centre += stride) {
      deadline.check();
      pair_ends.push_back(static_cast<std::uint32_t>(pairs.size()));
    }
    // One comparison of x coordinates covers both centre − step and centre + step.
    const std::uint32_t step = prime < centre ? centre - prime : prime - centre;
    if (last_centre[step] != centre) pairs.push_back(index_of[step]);
    last_centre[step] = centre;
  });
  pair_ends.push_back(static_cast<std::uint32_t>(pairs.size()));
}

}  // namespace fftcore::detail
