#include <cstdlib>
#include <new>

#include <boost/test/unit_test.hpp>

#include <fftcore/convolution.hpp>

#include "fft/naive.hpp"

namespace {

std::size_t allocations = 0;

void* allocate(std::size_t bytes, std::size_t alignment) {
  ++allocations;
  void* data = nullptr;
  if (posix_memalign(&data, alignment, bytes) != 0) throw std::bad_alloc();
  return data;
}

}  // namespace

void* operator new(std::size_t bytes) { return allocate(bytes, alignof(std::max_align_t)); }
void* operator new(std::size_t bytes, std::align_val_t alignment) {
  return allocate(bytes, static_cast<std::size_t>(alignment));
}
[[gnu::noinline]] void operator delete(void* data) noexcept { std::free(data); }
[[gnu::noinline]] void operator delete(void* data, std::size_t) noexcept { std::free(data); }
[[gnu::noinline]] void operator delete(void* data, std::align_val_t) noexcept { std::free(data); }

namespace fftcore::testing {

BOOST_AUTO_TEST_CASE_TEMPLATE(small_products_allocate_only_their_tables, T, FloatingTypes) {
  constexpr std::size_t most_terms = std::is_floating_point_v<T> ? 2048 : 1024;
  for (const std::size_t terms : {std::size_t{1}, std::size_t{20}, std::size_t{300}, most_terms}) {
    for (std::size_t m = 1; m <= terms; m += m / 2 + 1) {
      const std::size_t at_start = allocations;
      std::vector<T> a(terms + 1 - m, T(2)), b(m, T(3)), out(terms);
      convolve_into(out, a, b);
      const std::size_t before = allocations;
      convolve_into(out, a, b);
      const std::size_t after = allocations;
      BOOST_TEST((at_start < before && before == after), terms << " terms, m = " << m);
    }
  }
}

BOOST_AUTO_TEST_CASE(small_exact_products_allocate_only_their_tables) {
  const auto allocates_again = [](const auto& call) {
    call();
    const std::size_t before = allocations;
    call();
    return allocations != before;
  };
  for (const std::size_t terms : {1, 20, 130, 512}) {
    for (std::size_t m = 1; m <= terms; m += m / 2 + 1) {
      for (const std::uint64_t modulus : {3UL, 8191UL, 998244353UL, 1000000007UL, ~0UL}) {
        std::vector<std::uint64_t> a(terms + 1 - m, modulus - 1), b(m, modulus - 1), out(terms);
        BOOST_TEST(!allocates_again([&] { convolve_mod_into(out, a, b, modulus); }),
                   terms << " terms, m = " << m << " mod " << modulus);
      }
      std::vector<std::int64_t> a(terms + 1 - m, -(1 << 26)), b(m, 1 << 26), out(terms);
      BOOST_TEST(!allocates_again([&] { convolve_into(out, a, b); }), terms << " terms, m = " << m);
    }
  }
}

}  // namespace fftcore::testing
