// Each function times one call modulo a 32-bit modulus, and writes its result to `out`.

#include <algorithm>
#include <vector>

#include <fftcore/matrix.hpp>
#include <fftcore/polynomial.hpp>

#include "modules/timing.hpp"

using std::size_t;
using std::uint32_t;
using std::uint64_t;

namespace {

using Words = std::vector<uint32_t>;

/// Times work(a, b, options), which returns words.
template <class Work>
double time_call(const uint32_t* a, size_t n, const uint32_t* b, size_t m, uint64_t modulus,
                 uint32_t* out, Work work) {
  const Words x(a, a + n), y(b, b + m);
  const fftcore::AlgebraOptions options{.modulus = modulus};
  Words result;
  const double seconds = fftcore::bench::seconds_of([&] { result = work(x, y, options); });
  std::ranges::copy(result, out);
  return seconds;
}

}  // namespace

extern "C" {

double evaluate(const uint32_t* a, size_t n, const uint32_t* xs, size_t m, uint64_t modulus,
                uint32_t* out) {
  return time_call(a, n, xs, m, modulus, out,
                   [](auto&... all) { return fftcore::evaluate(all...); });
}

double interpolate(const uint32_t* xs, size_t n, const uint32_t* ys, size_t m, uint64_t modulus,
                   uint32_t* out) {
  return time_call(xs, n, ys, m, modulus, out, fftcore::interpolate<Words>);
}

/// `out` takes the quotient, and `rest` the remainder.
double divide(const uint32_t* a, size_t n, const uint32_t* b, size_t m, uint64_t modulus,
              uint32_t* out, uint32_t* rest) {
  Words remainder;
  const double seconds = time_call(a, n, b, m, modulus, out, [&](auto&... all) {
    fftcore::Division<Words> division = fftcore::divide(all...);
    remainder = std::move(division.remainder);
    return std::move(division.quotient);
  });
  std::ranges::copy(remainder, rest);
  return seconds;
}

double square_matrices(const uint32_t* a, const uint32_t* b, size_t side, uint64_t modulus,
                       uint64_t method, uint32_t* out) {
  const fftcore::WordMatrix x{side, side, {a, a + side * side}};
  const fftcore::WordMatrix y{side, side, {b, b + side * side}};
  fftcore::WordMatrix product;
  const double seconds = fftcore::bench::seconds_of([&] {
    product = multiply_mod(x, y, static_cast<uint32_t>(modulus),
                           {static_cast<fftcore::MatrixMethod>(method)});
  });
  std::ranges::copy(product.cells, out);
  return seconds;
}
}
