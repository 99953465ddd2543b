#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "convolution/lists/bulk.hpp"
#include "convolution/lists/list_access.hpp"
#include "platform/once.hpp"
#include "platform/parallel.hpp"

namespace fftcore::detail {
namespace {

constexpr Size most_input_limbs = (most_input_digits * digit_bits + 63) / 64;

Size digits_of(const Bulk& bulk) { return (bulk.bits + digit_bits - 1) / digit_bits; }

TermBound bound_of(const Bulk& a, const Bulk& b) {
  const Size pairs = std::min(a.list.size(), b.list.size());
  return {static_cast<double>(a.bits + b.bits + 1) + std::log2(pairs), true};
}

/// What ConvolutionKernels::reduce_limbs takes.
const double* reduction_table() {
  const auto make = [] {
    std::array<std::array<double, 2 + most_input_digits>, most_wide_primes> table{};
    for (Size i = 0; i < table.size(); ++i) {
      const ntt::LimbModulus prime(wide_primes[i]);
      table[i][0] = static_cast<double>(prime.value());
      table[i][1] = 1 / table[i][0];
      std::uint64_t power = 1;
      for (double& entry : std::span(table[i]).subspan(2)) {
        entry = prime.twiddle(power);
        power = prime.multiply(power, std::uint64_t{1} << digit_bits);
      }
    }
    return table;
  };
  return made_once(make).front().data();
}

/// A list's values modulo each prime.
class ResidueList {
 public:
  ResidueList(const Bulk& bulk, Size primes, unsigned threads)
      : size_(bulk.list.size()),
        stride_(round_up_to(size_, row_group) | row_group),
        rows_(primes * stride_) {
    parallel_ranges(size_, 64 * row_group, threads, [&](Size begin, Size end) {
      for (; begin < end; begin += row_group) reduce_group(bulk, primes, begin);
    });
  }

  Input input() const { return {rows_.data(), size_, stride_}; }

 private:
  void reduce_group(const Bulk& bulk, Size primes, Size begin) const {
    const Size limbs = (bulk.bits + 63) / 64;
    alignas(64) std::uint64_t magnitudes[most_input_limbs * row_group];
    alignas(64) double signs[row_group] = {};
    std::fill_n(magnitudes, limbs * row_group, 0);
    for (Size i = 0; i < std::min(row_group, size_ - begin); ++i) {
      const ListAccess::Value value(bulk.list, begin + i);
      if (value.bits() > bulk.bits) continue;
      signs[i] = 1 - 2 * static_cast<int>(value.negative);
      for (Size limb = 0; limb < value.size; ++limb)
        magnitudes[limb * row_group + i] = value.limbs[limb];
    }
    convolution_kernels().reduce_limbs({magnitudes, row_group, limbs}, signs, row_group,
                                       reduction_table(), primes, digits_of(bulk), &rows_[begin],
                                       stride_);
  }

  Size size_, stride_;
  Scratch<double> rows_;
};

}  // namespace

Route multimodular_route(const Bulk& a, const Bulk& b, ProductMethod method) {
  const Basis basis = least_basis(true, bound_of(a, b));
  const bool fits = basis.count > 0 && std::max(digits_of(a), digits_of(b)) <= most_input_digits;
  if (!fits || method == ProductMethod::karatsuba) return {};
  const Size n = a.list.size(), m = b.list.size();
  const Plan plan = plan_transforms({std::max(n, m), std::min(n, m), 0, n + m - 1}, method,
                                    crt_longest_transform);
  // Cycles for a product of two digits, and what a term adds to those, in such products.
  constexpr double digit_cost = 0.42;
  constexpr Size overhead = 8;
  const Size products = n * (digits_of(a) + overhead) + m * (digits_of(b) + overhead) +
                        (n + m) * (basis.count + overhead);
  const double each = wide_cost(plan) + digit_cost * static_cast<double>(products);
  return {plan, basis, vector_cost_factor() * static_cast<double>(basis.count) * each};
}

IntegerList multiply_multimodular(const Bulk& a, const Bulk& b, const Route& route,
                                  unsigned threads) {
  if (a.list.size() < b.list.size()) return multiply_multimodular(b, a, route, threads);
  const ResidueList x(a, route.basis.count, threads);
  std::optional<ResidueList> y;
  if (!a.same_as(b)) y.emplace(b, route.basis.count, threads);

  const Size count = a.list.size() + b.list.size() - 1, limbs = bound_of(a, b).limbs();
  IntegerList product;
  product.reserve(count, limbs);
  const auto append = [&](const ResidueRows& rows) {
    alignas(64) std::uint64_t terms[most_output_limbs * row_group];
    for (Size at = 0; at < rows.count; at += row_group) {
      const ResidueRows group = rows.part(at, std::min(row_group, rows.count - at));
      rebuild_exactly(route.basis, true, group, {terms, row_group, limbs});
      ListAccess::append(product, {group.begin, group.count, {terms, row_group, limbs}});
    }
  };
  multiply_modulo_primes({x.input(), (y ? *y : x).input(), 0, count, route, threads},
                         ReadOrder::ascending, append);
  return product;
}

}  // namespace fftcore::detail
