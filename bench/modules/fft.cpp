// Our floating transforms and products beside FFTW's.

#include <algorithm>
#include <complex>
#include <cstddef>
#include <map>
#include <memory>
#include <span>
#include <vector>

#include <fftw3.h>

#include <fftcore/convolution.hpp>
#include <fftcore/convolver.hpp>
#include <fftcore/fft.hpp>

#include "modules/timing.hpp"

namespace {

using Complex = std::complex<double>;
using fftcore::bench::seconds_of;

template <class T>
using Aligned = std::unique_ptr<T[], decltype(&fftw_free)>;

template <class T>
Aligned<T> aligned(std::size_t count) {
  return {static_cast<T*>(fftw_malloc(count * sizeof(T))), fftw_free};
}

fftw_complex* as_fftw(const Aligned<Complex>& values) {
  return reinterpret_cast<fftw_complex*>(values.get());
}

/// FFTW's arrays and measured plans for one length, made at first use and never timed.
template <class Setup>
const Setup& setup_for(std::size_t length) {
  static std::map<std::size_t, Setup> setups;
  return setups.try_emplace(length, static_cast<int>(length)).first->second;
}

/// FFTW searches hardest where that takes no more than seconds.
unsigned effort_for(int n) { return n <= 4096 ? FFTW_PATIENT : FFTW_MEASURE; }

struct TransformSetup {
  explicit TransformSetup(int n)
      : values(aligned<Complex>(n)),
        result(aligned<Complex>(n)),
        in_place(fftw_plan_dft_1d(n, as_fftw(values), as_fftw(values), +1, effort_for(n))),
        apart(fftw_plan_dft_1d(n, as_fftw(values), as_fftw(result), +1, effort_for(n))) {}

  Aligned<Complex> values;
  Aligned<Complex> result;
  fftw_plan in_place;
  fftw_plan apart;
};

struct ProductSetup {
  explicit ProductSetup(int n)
      : real(aligned<double>(n)),
        a(aligned<Complex>(n / 2 + 1)),
        b(aligned<Complex>(n / 2 + 1)),
        forward(fftw_plan_dft_r2c_1d(n, real.get(), as_fftw(a), FFTW_MEASURE | FFTW_DESTROY_INPUT)),
        inverse(fftw_plan_dft_c2r_1d(n, as_fftw(a), real.get(), FFTW_MEASURE)) {}

  Aligned<double> real;
  Aligned<Complex> a;
  Aligned<Complex> b;
  fftw_plan forward;
  fftw_plan inverse;
};

/// Times `transform` on FFTW's own array. Repeats stay few enough that the values stay finite.
template <class Transform>
double time_in_place(const Complex* input, std::size_t n, std::size_t repeats, Complex* output,
                     const Transform& transform) {
  const std::span values(setup_for<TransformSetup>(n).values.get(), n);
  std::copy_n(input, n, values.begin());
  const double seconds = seconds_of([&] { transform(values); }, repeats);
  std::ranges::copy(values, output);
  return seconds;
}

template <class T>
double time_slice(const T* a, std::size_t n, const T* b, std::size_t m, std::size_t first,
                  std::span<T> output, std::size_t repeats) {
  return seconds_of([&] { fftcore::convolve_slice(output, first, {a, n}, {b, m}); }, repeats);
}

}  // namespace

extern "C" {

double load_wisdom(const char* path) {
  fftw_forget_wisdom();
  return seconds_of([&] { fftw_import_wisdom_from_filename(path); });
}

double save_wisdom(const char* path) {
  return seconds_of([&] { fftw_export_wisdom_to_filename(path); });
}

double our_fft(const Complex* input, std::size_t n, std::size_t repeats, Complex* output) {
  return time_in_place(input, n, repeats, output, [](auto values) { fftcore::fft(values); });
}

double their_fft(const Complex* input, std::size_t n, std::size_t repeats, Complex* output) {
  fftw_plan plan = setup_for<TransformSetup>(n).in_place;
  return time_in_place(input, n, repeats, output, [&](auto) { fftw_execute(plan); });
}

double their_fft_apart(const Complex* input, std::size_t n, std::size_t repeats, Complex* output) {
  const auto& setup = setup_for<TransformSetup>(n);
  std::copy_n(input, n, setup.values.get());
  const double seconds = seconds_of([&] { fftw_execute(setup.apart); }, repeats);
  std::copy_n(setup.result.get(), n, output);
  return seconds;
}

double reference_fft(std::complex<long double>* values, std::size_t n) {
  auto* wide = reinterpret_cast<fftwl_complex*>(values);
  fftwl_plan plan = fftwl_plan_dft_1d(static_cast<int>(n), wide, wide, +1, FFTW_ESTIMATE);
  const double seconds = seconds_of([&] { fftwl_execute(plan); });
  fftwl_destroy_plan(plan);
  return seconds;
}

double our_product(const double* a, std::size_t n, const double* b, std::size_t m,
                   std::size_t method, std::size_t threads, std::size_t repeats, double* output) {
  const fftcore::ProductOptions options = {static_cast<fftcore::ProductMethod>(method),
                                           static_cast<unsigned>(threads)};
  std::vector<double> product;
  const double seconds = seconds_of(
      [&] { product = fftcore::convolve(std::span(a, n), std::span(b, m), options); }, repeats);
  std::ranges::copy(product, output);
  return seconds;
}

double slice_float32(const float* a, std::size_t n, const float* b, std::size_t m,
                     std::size_t first, std::size_t count, std::size_t repeats, float* output) {
  return time_slice(a, n, b, m, first, {output, count}, repeats);
}

double slice_float64(const double* a, std::size_t n, const double* b, std::size_t m,
                     std::size_t first, std::size_t count, std::size_t repeats, double* output) {
  return time_slice(a, n, b, m, first, {output, count}, repeats);
}

/// All the terms. The first call, which transforms the kernel, is not timed.
double prepared_product(const double* a, std::size_t n, const double* b, std::size_t m,
                        double* output) {
  const fftcore::Convolver<double> convolver({b, m});
  const auto multiply = [&] { convolver.slice({output, n + m - 1}, 0, {a, n}); };
  multiply();
  return seconds_of(multiply);
}

/// Multiplies two lists of length/2 terms. The result stays in FFTW's array until after the timing.
double their_product(const double* a, const double* b, std::size_t length, std::size_t repeats,
                     double* output) {
  const auto& setup = setup_for<ProductSetup>(length);
  const auto transform = [&](const double* values, const Aligned<Complex>& spectrum) {
    std::fill_n(std::copy_n(values, length / 2, setup.real.get()), length / 2, 0.0);
    fftw_execute_dft_r2c(setup.forward, setup.real.get(), as_fftw(spectrum));
  };
  const auto multiply = [&] {
    transform(a, setup.a);
    transform(b, setup.b);
    const double scale = 1 / static_cast<double>(length);
    for (std::size_t k = 0; k <= length / 2; ++k) {
      const Complex x = scale * setup.a[k];
      const Complex y = setup.b[k];
      // Written out, because the operator's check for NaN would keep the loop scalar.
      setup.a[k] = {x.real() * y.real() - x.imag() * y.imag(),
                    x.real() * y.imag() + x.imag() * y.real()};
    }
    fftw_execute(setup.inverse);
  };
  const double seconds = seconds_of(multiply, repeats);
  std::copy_n(setup.real.get(), length - 1, output);
  return seconds;
}

}  // extern "C"
