#include <dlfcn.h>

#include <cstdint>
#include <limits>

#include <fftcore/numtheory.hpp>

#include "modules/timing.hpp"

namespace {

using fftcore::bench::seconds_of;

template <class Test>
double time_tests(const std::uint64_t* values, std::size_t count, bool* verdicts, Test&& test) {
  return seconds_of([&] {
    for (std::size_t i = 0; i < count; ++i) verdicts[i] = test(values[i]);
  });
}

/// The operands are hexadecimal, and so is `result`, which has room for the modulus.
template <class Power>
double time_power(const char* base, const char* exponent, const char* modulus, char* result,
                  Power&& power) {
  const mpz_class a(base, 16), b(exponent, 16), m(modulus, 16);
  mpz_class value;
  const double seconds = seconds_of([&] { value = power(a, b, m); }, 3);
  mpz_get_str(result, 16, value.get_mpz_t());
  return seconds;
}

}  // namespace

extern "C" {

double our_is_prime(const std::uint64_t* values, std::size_t count, bool* verdicts) {
  return time_tests(values, count, verdicts, [](std::uint64_t n) { return fftcore::is_prime(n); });
}

/// Up to 24 repetitions GMP runs Baillie–PSW alone: its cheapest setting, and our test.
double gmp_is_prime(const std::uint64_t* values, std::size_t count, bool* verdicts) {
  return time_tests(values, count, verdicts, [](mp_limb_t n) {
    mpz_t view;
    return mpz_probab_prime_p(mpz_roinit_n(view, &n, 1), 24) != 0;
  });
}

double flint_is_prime(const std::uint64_t* values, std::size_t count, bool* verdicts,
                      const char* library) {
  void* flint = dlopen(library, RTLD_NOW);
  if (flint == nullptr) return std::numeric_limits<double>::quiet_NaN();
  const auto test = reinterpret_cast<int (*)(unsigned long)>(dlsym(flint, "n_is_prime"));
  return time_tests(values, count, verdicts, [test](std::uint64_t n) { return test(n) != 0; });
}

double our_power(const char* base, const char* exponent, const char* modulus, char* result) {
  return time_power(base, exponent, modulus, result, fftcore::power_mod);
}

double gmp_power(const char* base, const char* exponent, const char* modulus, char* result) {
  return time_power(base, exponent, modulus, result, [](auto& a, auto& b, auto& m) {
    mpz_class power;
    mpz_powm(power.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t(), m.get_mpz_t());
    return power;
  });
}

}  // extern "C"
