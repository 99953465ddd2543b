#include "series/growth.hpp"

#include <algorithm>

#include <fftcore/internal/estimates.hpp>

namespace fftcore::detail {

double height(const mpq_class& value) {
  return internal::log2_magnitude(value.get_num()) + internal::log2_magnitude(value.get_den());
}

double common_width(ExactRing::In values) {
  mpz_class denominator = 1;
  double largest = 0;
  for (const mpq_class& value : values) {
    throw_if_stopped();
    denominator = lcm(denominator, value.get_den());
    largest = std::max(largest, height(value) - 2 * internal::log2_magnitude(value.get_den()));
  }
  return largest + internal::log2_magnitude(denominator);
}

void require_values(const AlgebraOptions& options, double values, double bits) {
  constexpr double rational_bytes = 24;
  double each = rational_bytes + bits / 6;
  if (options.modulus) {
    const auto width = static_cast<double>(mpz_sizeinbase(options.modulus->get_mpz_t(), 2));
    each = width <= 32 ? 4 : width <= 64 ? 8 : rational_bytes + width / 8;
  }
  require_memory(values * each, options.memory_limit);
}

double foreseen_width(const Growth& growth, const std::function<ExactRing::List(Size)>& work) {
  // A sample of so many bits takes some tens of milliseconds.
  constexpr double largest_sample = 1 << 20;
  const auto terms = static_cast<double>(growth.terms);
  Size sample = std::min<Size>(growth.terms, 2);
  double before = 0, width = common_width(work(sample));
  while (sample * 32 <= growth.terms &&
         static_cast<double>(sample) * (width + 64) < largest_sample) {
    before = std::exchange(width, common_width(work(sample *= 2)));
  }
  // The fastest growth is that of factorials.
  const double rate = std::clamp(std::log2((width + 1) / (before + 1)), 0.0, 1.15);
  if (sample > 0) width *= std::pow(terms / static_cast<double>(sample), rate);
  // A term that the sample did not reach can still enter the result in some power.
  for (Size j = sample; j < std::min(growth.terms, growth.input.size()); ++j) {
    if (growth.input[j] == 0) continue;
    const double power = std::floor(terms / static_cast<double>(j));
    width = std::max(width, power * (height(growth.input[j]) + std::log2(power)));
  }
  return std::min(width, growth.most_bits);
}

}  // namespace fftcore::detail
