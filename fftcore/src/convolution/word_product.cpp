#include "convolution/word_product.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <type_traits>

#include "convolution/crt.hpp"
#include "transform/parallel.hpp"

namespace fftcore::detail {
namespace {

template <class T>
void sum_products(std::span<const T> a, std::span<const T> b, std::size_t k,
                  std::span<Int192> terms) {
  using Product = std::conditional_t<std::is_signed_v<T>, __int128_t, __uint128_t>;
  for (Int192& term : terms) {
    Int192 sum{};
    const std::size_t last = std::min(k, b.size() - 1);
    for (std::size_t j = k - std::min(k, a.size() - 1); j <= last; ++j) {
      sum = sum + Int192::from(Product{a[k - j]} * b[j]);
    }
    term = sum;
    ++k;
  }
}

/// Whether scalar 192-bit sums beat the plan, run once a prime and then recombined.
bool prefers_scalar_sums(const WordOperand& a, const WordOperand& b, const Plan& plan) {
  // In the planner's units.
  constexpr double product_cost = 90, residue_cost = 60, prime_cost = 8000;
  const auto n = static_cast<double>(a.size()), m = static_cast<double>(b.size());
  const auto primes = static_cast<double>(primes_needed(a, b));
  return product_cost * n * m < primes * (plan.cost + prime_cost + residue_cost * (n + m));
}

}  // namespace

void multiply_words(const WordOperand& a, const WordOperand& b, const ProductOptions& options,
                    ReadOrder order, const TermReader& reader) {
  const Plan plan = plan_product(a.size(), b.size(), options.method, crt_longest_transform);
  const bool may_sum =
      options.method == ProductMethod::automatic || options.method == ProductMethod::schoolbook;
  std::optional<CrtProduct> product;
  if (!may_sum || !prefers_scalar_sums(a, b, plan)) product.emplace(a, b, plan, options.threads);
  report_method(options, product ? plan.method : ProductMethod::schoolbook);

  const auto read_range = [&](std::size_t begin, std::size_t end) {
    std::array<Int192, CrtProduct::tile> memory;
    for (; begin < end; begin += memory.size()) {
      const std::span terms(memory.data(), std::min(memory.size(), end - begin));
      if (product) {
        product->read(begin, terms);
      } else {
        std::visit(
            [&](auto x) { sum_products(x, std::get<decltype(x)>(b.values()), begin, terms); },
            a.values());
      }
      reader(begin, terms);
    }
  };
  parallel_ranges(a.size() + b.size() - 1, 128 * CrtProduct::tile,
                  order == ReadOrder::concurrent ? options.threads : 1, read_range);
}

}  // namespace fftcore::detail
