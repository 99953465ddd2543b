// Each function times `repeats` products, allocating and freeing their results, and if `out` is not
// null writes one more there.

#include <algorithm>
#include <vector>

#include <NTL/lzz_pX.h>

#include <fftcore/convolution.hpp>
#include <fftcore/convolver.hpp>
#include <fftcore/integer_list.hpp>

#include "modules/timing.hpp"

using fftcore::bench::seconds_of;
using std::int64_t;
using std::size_t;
using std::uint32_t;
using std::uint64_t;

namespace {

template <class T>
double time_modular(std::span<const T> a, std::span<const T> b, T modulus,
                    const fftcore::ProductOptions& options, size_t repeats, T* out) {
  if (out != nullptr) std::ranges::copy(fftcore::convolve_mod(a, b, modulus, options), out);
  return seconds_of([&] { fftcore::convolve_mod(a, b, modulus, options); }, repeats);
}

NTL::zz_pX ntl_polynomial(const uint32_t* values, size_t size) {
  NTL::zz_pX polynomial;
  polynomial.SetLength(static_cast<long>(size));
  std::copy_n(values, size, polynomial.rep.begin());
  polynomial.normalize();
  return polynomial;
}

}  // namespace

extern "C" {

double ours_mod_32(const uint32_t* a, size_t n, const uint32_t* b, size_t m, uint64_t modulus,
                   size_t repeats, uint32_t* out, uint64_t method, uint64_t threads) {
  return time_modular<uint32_t>(
      {a, n}, {b, m}, static_cast<uint32_t>(modulus),
      {static_cast<fftcore::ProductMethod>(method), static_cast<unsigned>(threads)}, repeats, out);
}

double prepared(const uint32_t* a, size_t n, const uint32_t* b, size_t m, uint64_t modulus,
                size_t repeats, uint32_t* out) {
  const fftcore::Convolver<uint32_t> convolver({b, m}, static_cast<uint32_t>(modulus));
  const std::vector<uint32_t> first = convolver({a, n});
  if (out != nullptr) std::ranges::copy(first, out);
  return seconds_of([&] { convolver({a, n}); }, repeats);
}

/// The `valid` terms, which go to their places in `out`.
double middle(const uint32_t* a, size_t n, const uint32_t* b, size_t m, uint64_t modulus,
              size_t repeats, uint32_t* out) {
  const fftcore::TermRange range = fftcore::terms_of(fftcore::ConvolutionMode::valid, n, m);
  const auto multiply = [&] {
    std::vector<uint32_t> terms(range.count);
    fftcore::convolve_mod_slice(std::span(terms), range.first, {a, n}, {b, m},
                                static_cast<uint32_t>(modulus));
    return terms;
  };
  if (out != nullptr) std::ranges::copy(multiply(), out + range.first);
  return seconds_of(multiply, repeats);
}

/// `out` takes three limbs a term, in two's complement.
double ours_exact(const int64_t* a, size_t n, const int64_t* b, size_t m, size_t repeats,
                  uint64_t* out) {
  const fftcore::IntegerList x(std::vector(a, a + n)), y(std::vector(b, b + m));
  if (out != nullptr) {
    const fftcore::IntegerList product = fftcore::convolve(x, y);
    mpz_class term;
    for (size_t k = 0; k < product.size(); ++k) {
      mpz_fdiv_r_2exp(term.get_mpz_t(), product.view(k).get_mpz_t(), 192);
      for (int limb = 0; limb < 3; ++limb) *out++ = mpz_getlimbn(term.get_mpz_t(), limb);
    }
  }
  return seconds_of([&] { fftcore::convolve(x, y); }, repeats);
}

/// With `own_roots`, NTL transforms modulo the prime itself rather than through its own primes.
double ntl_mod(const uint32_t* a, size_t n, const uint32_t* b, size_t m, uint64_t modulus,
               size_t repeats, uint32_t* out, uint64_t own_roots) {
  static const NTL::zz_pContext contexts[] = {
      NTL::zz_pContext(static_cast<long>(modulus)),
      NTL::zz_pContext(NTL::INIT_USER_FFT, static_cast<long>(modulus))};
  contexts[own_roots].restore();
  const NTL::zz_pX x = ntl_polynomial(a, n), y = ntl_polynomial(b, m);
  if (out != nullptr) {
    const NTL::zz_pX product = x * y;
    for (size_t k = 0; k < n + m - 1; ++k) {
      out[k] = static_cast<uint32_t>(NTL::rep(NTL::coeff(product, static_cast<long>(k))));
    }
  }
  return seconds_of([&] { const NTL::zz_pX product = x * y; }, repeats);
}
}
