#include <limits>

#include <fftcore/integer.hpp>

#include "modules/timing.hpp"

namespace {

mpz_class random_integer(std::size_t bits, unsigned long seed) {
  gmp_randclass random(gmp_randinit_default);
  random.seed(seed);
  return random.get_z_bits(bits - 1) + (mpz_class(1) << (bits - 1));
}

}  // namespace

extern "C" {

/// NaN if the product differs from GMP's.
double ours(std::size_t bits, std::size_t repeats, std::uint64_t method) {
  const mpz_class a = random_integer(bits, 1), b = random_integer(bits, 2);
  const fftcore::ProductOptions options{static_cast<fftcore::ProductMethod>(method)};
  if (fftcore::multiply(a, b, options) != a * b) return std::numeric_limits<double>::quiet_NaN();
  return fftcore::bench::seconds_of([&] { fftcore::multiply(a, b, options); }, repeats);
}

double gmp(std::size_t bits, std::size_t repeats) {
  const mpz_class a = random_integer(bits, 1), b = random_integer(bits, 2);
  return fftcore::bench::seconds_of([&] { const mpz_class product = a * b; }, repeats);
}
}
