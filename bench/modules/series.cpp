// Each function times one operation on two lists of n residues, so many times over, and writes its
// result to `out`.

#include <algorithm>
#include <bit>
#include <string_view>
#include <vector>

#include <fftcore/series.hpp>

#include "modules/timing.hpp"

using std::size_t;
using std::uint64_t;

namespace {

using Words = std::vector<std::uint32_t>;

template <class List>
List operate(std::string_view name, const List& a, const List& b,
             const fftcore::AlgebraOptions& options) {
  const size_t n = a.size();
  if (name == "inv_series") return fftcore::inverse_series(a, n, options);
  if (name == "log_series") return fftcore::log_series(a, n, options);
  if (name == "exp_series") return fftcore::exp_series(a, n, options);
  if (name == "sqrt_series") return fftcore::sqrt_series(a, n, options);
  if (name == "revert_series") return fftcore::revert_series(a, n, options);
  if (name == "taylor_shift") return fftcore::taylor_shift(a, b[1], options);
  if (name == "compose_series") return fftcore::compose_series(a, b, n, options);
  return fftcore::polynomial_gcd(a, b, options);
}

/// FLINT's nmod_t.
struct Modulus {
  uint64_t n, inverse, shift;
};

template <class... Arguments>
void call(void* function, Arguments... arguments) {
  reinterpret_cast<void (*)(Arguments...)>(function)(arguments...);
}

}  // namespace

extern "C" {

double ours(const char* name, const uint64_t* a, const uint64_t* b, size_t n, uint64_t modulus,
            size_t repeats, uint64_t* out) {
  const fftcore::AlgebraOptions options{.modulus = modulus};
  const auto time = [&]<class List>(const List& x, const List& y, List& result) {
    return fftcore::bench::seconds_of([&] { result = operate(name, x, y, options); }, repeats);
  };
  if (modulus >> 32 == 0) {
    Words result;
    const double seconds = time(Words(a, a + n), Words(b, b + n), result);
    std::ranges::copy(result, out);
    return seconds;
  }
  const auto list = [n](const uint64_t* terms) {
    return fftcore::RationalList{fftcore::IntegerList(std::vector<std::int64_t>(terms, terms + n))};
  };
  fftcore::RationalList result;
  const double seconds = time(list(a), list(b), result);
  std::ranges::copy(result.numerators.words(), out);
  return seconds;
}

/// `function` is FLINT's _nmod_poly_NAME. Its gcd is not monic.
double flint(void* function, const char* name, const uint64_t* a, const uint64_t* b, size_t n,
             uint64_t modulus, size_t repeats, uint64_t* out) {
  const uint64_t shift = std::countl_zero(modulus);
  const Modulus m{modulus, static_cast<uint64_t>(~__uint128_t{0} / (modulus << shift)), shift};
  const std::string_view operation = name;
  const auto work = [&] {
    if (operation == "taylor_shift") {
      std::copy_n(a, n, out);
      call(function, out, b[1], n, m);
    } else if (operation == "compose_series") {
      call(function, out, a, n, b, n, n, m);
    } else if (operation == "gcd") {
      const auto gcd = reinterpret_cast<size_t (*)(uint64_t*, const uint64_t*, size_t,
                                                   const uint64_t*, size_t, Modulus)>(function);
      std::fill(out + gcd(out, a, n, b, n, m), out + n, 0);
    } else {
      call(function, out, a, n, n, m);
    }
  };
  return fftcore::bench::seconds_of(work, repeats);
}
}
