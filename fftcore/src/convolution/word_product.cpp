#include "convolution/word_product.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <type_traits>

#include "convolution/crt.hpp"
#include "platform/parallel.hpp"

namespace fftcore::detail {
namespace {

template <class T>
Int192 sum_products(std::span<const T> a, std::span<const T> b, std::size_t k) {
  using Product = std::conditional_t<std::is_signed_v<T>, __int128_t, __uint128_t>;
  Int192 sum{};
  const std::size_t last = std::min(k, b.size() - 1);
  for (std::size_t j = k - std::min(k, a.size() - 1); j <= last; ++j) {
    sum = sum + Int192::from(Product{a[k - j]} * b[j]);
  }
  return sum;
}

/// Whether scalar 192-bit sums beat the plan, run once a prime and then recombined.
bool prefers_scalar_sums(const WordOperand& a, const WordOperand& b, const Plan& plan) {
  // In the planner's units.
  constexpr double product_cost = 90, residue_cost = 60, prime_cost = 8000;
  const auto n = static_cast<double>(a.size()), m = static_cast<double>(b.size());
  const auto primes = static_cast<double>(primes_needed(a, b));
  return product_cost * n * m < primes * (plan.cost + prime_cost + residue_cost * (n + m));
}

std::optional<CrtProduct> unless_summed(const WordOperand& a, const WordOperand& b,
                                        const ProductOptions& options) {
  const Plan plan = plan_product(a.size(), b.size(), options.method, crt_longest_transform);
  const bool may_sum =
      options.method == ProductMethod::automatic || options.method == ProductMethod::schoolbook;
  std::optional<CrtProduct> product;
  if (!may_sum || !prefers_scalar_sums(a, b, plan)) product.emplace(a, b, plan, options.threads);
  report_method(options, product ? plan.method : ProductMethod::schoolbook);
  return product;
}

Int192 term_by_sum(const WordOperand& a, const WordOperand& b, std::size_t k) {
  return std::visit([&](auto x) { return sum_products(x, std::get<decltype(x)>(b.values()), k); },
                    a.values());
}

/// Calls visit(begin, terms) with room for each tile of a product's terms.
template <class Term, class Visit>
void for_each_tile(std::size_t size, unsigned threads, Visit visit) {
  parallel_ranges(size, 128 * CrtProduct::tile, threads, [&](std::size_t begin, std::size_t end) {
    std::array<Term, CrtProduct::tile> memory;
    for (; begin < end; begin += memory.size()) {
      visit(begin, std::span(memory.data(), std::min(memory.size(), end - begin)));
    }
  });
}

}  // namespace

void multiply_words(const WordOperand& a, const WordOperand& b, const ProductOptions& options,
                    ReadOrder order, const TermReader& reader) {
  const std::optional<CrtProduct> product = unless_summed(a, b, options);
  const unsigned threads = order == ReadOrder::concurrent ? options.threads : 1;
  for_each_tile<Int192>(a.size() + b.size() - 1, threads, [&](std::size_t begin, auto terms) {
    if (product) {
      product->read(begin, terms);
    } else {
      for (std::size_t k = 0; k < terms.size(); ++k) terms[k] = term_by_sum(a, b, begin + k);
    }
    reader(begin, terms);
  });
}

void multiply_words(const WordOperand& a, const WordOperand& b, const ProductOptions& options,
                    std::uint64_t modulus, const ResidueReader& reader) {
  const std::optional<CrtProduct> product = unless_summed(a, b, options);
  const LimbModulus divisor(modulus);
  for_each_tile<std::uint64_t>(a.size() + b.size() - 1, options.threads,
                               [&](std::size_t begin, auto terms) {
                                 if (product) {
                                   product->read_modulo(begin, terms, divisor);
                                 } else {
                                   for (std::size_t k = 0; k < terms.size(); ++k)
                                     terms[k] = divisor.reduce(term_by_sum(a, b, begin + k));
                                 }
                                 reader(begin, terms);
                               });
}

}  // namespace fftcore::detail
