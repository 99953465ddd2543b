// Our convolution of contiguous arrays.

#include <complex>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <fftcore/array.hpp>

#include "modules/timing.hpp"

namespace {

/// `shapes` holds those of the output and the two operands, one after the other.
template <class T>
double time_arrays(T* out, const T* a, const T* b, const std::size_t* shapes, std::size_t rank,
                   std::size_t mode) {
  const auto shape = [&](std::size_t array) {
    return std::vector(shapes + array * rank, shapes + (array + 1) * rank);
  };
  return fftcore::bench::seconds_of([&] {
    fftcore::convolve_arrays({out, shape(0)}, {a, shape(1)}, {b, shape(2)},
                             static_cast<fftcore::ConvolutionMode>(mode));
  });
}

}  // namespace

extern "C" {

double arrays_float32(float* out, const float* a, const float* b, const std::size_t* shapes,
                      std::size_t rank, std::size_t mode) {
  return time_arrays(out, a, b, shapes, rank, mode);
}

double arrays_float64(double* out, const double* a, const double* b, const std::size_t* shapes,
                      std::size_t rank, std::size_t mode) {
  return time_arrays(out, a, b, shapes, rank, mode);
}

double arrays_complex128(std::complex<double>* out, const std::complex<double>* a,
                         const std::complex<double>* b, const std::size_t* shapes, std::size_t rank,
                         std::size_t mode) {
  return time_arrays(out, a, b, shapes, rank, mode);
}

double arrays_int64(std::int64_t* out, const std::int64_t* a, const std::int64_t* b,
                    const std::size_t* shapes, std::size_t rank, std::size_t mode) {
  return time_arrays(out, a, b, shapes, rank, mode);
}

}  // extern "C"
