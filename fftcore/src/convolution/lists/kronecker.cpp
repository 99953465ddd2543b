#include <algorithm>
#include <cmath>
#include <vector>

#include "convolution/column_adder.hpp"
#include "convolution/lists/bulk.hpp"
#include "convolution/lists/list_access.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

/// Digits are signed, so the top one needs room for a sign and for a carry.
Size signed_digits(const Bulk& bulk) { return (bulk.bits + 2 + 63) / 64; }
Size spacing(const Bulk& a, const Bulk& b) { return signed_digits(a) + signed_digits(b) - 1; }
Size spaced_size(const Bulk& bulk, Size stride) {
  return (bulk.list.size() - 1) * stride + signed_digits(bulk);
}

Scratch<std::int64_t> spaced_digits(const Bulk& bulk, Size stride) {
  Scratch<std::int64_t> spaced(spaced_size(bulk, stride));
  for (Size i = 0; i < bulk.list.size(); ++i) {
    throw_if_stopped();
    const ListAccess::Value value(bulk.list, i);
    const Size size = value.bits() <= bulk.bits ? value.size : 0;
    const std::uint64_t sign = value.negative ? 1 : 0;
    const std::span<std::int64_t> to =
        spaced.span().subspan(i * stride, std::min(stride, spaced.size() - i * stride));
    std::uint64_t carry = 0;
    for (Size j = 0; j < size; ++j) {
      // A limb from 2^63 lends the next one 2^64; 2^63 itself need not, where it will be negated.
      const std::uint64_t limb = value.limbs[j];
      to[j] = static_cast<std::int64_t>(((limb + carry) ^ -sign) + sign);
      carry = limb >= (std::uint64_t{1} << 63) + sign - carry ? 1 : 0;
    }
    std::ranges::fill(to.subspan(size), 0);
    if (carry != 0) to[size] = value.negative ? -1 : 1;
  }
  return spaced;
}

/// Appends a number in two's complement, and spoils its limbs.
void append_signed(IntegerList& list, std::span<mp_limb_t> limbs) {
  const bool negative = limbs.back() >> 63 != 0;
  if (negative) mpn_neg(limbs.data(), limbs.data(), std::ssize(limbs));
  mpz_t value;
  list.push_back(
      mpz_roinit_n(value, limbs.data(), negative ? -std::ssize(limbs) : std::ssize(limbs)));
}

}  // namespace

double spaced_cost(const Bulk& a, const Bulk& b, ProductMethod method) {
  const Size n = spaced_size(a, spacing(a, b)), m = spaced_size(b, spacing(a, b));
  const Size pairs = std::min(a.list.size() * signed_digits(a), b.list.size() * signed_digits(b));
  const Size digit_product_bits = std::min<Size>(a.bits, 63) + std::min<Size>(b.bits, 63);
  const TermBound bound{static_cast<double>(digit_product_bits) + std::log2(pairs), true};
  const SliceShape shape{std::max(n, m), std::min(n, m), 0, n + m - 1};
  constexpr double digit_cost = 10;
  return crt_route(shape, bound, method, false).cost + digit_cost * static_cast<double>(n + m);
}

IntegerList multiply_spaced(const Bulk& a, const Bulk& b, const ProductOptions& options) {
  const Size stride = spacing(a, b);
  const Scratch<std::int64_t> x = spaced_digits(a, stride);
  const Scratch<std::int64_t> y = a.same_as(b) ? Scratch<std::int64_t>() : spaced_digits(b, stride);

  std::vector<std::uint64_t> limbs(stride + 2);
  IntegerList product;
  product.reserve(a.list.size() + b.list.size() - 1, limbs.size());
  ColumnAdder adder;
  Size filled = 0;
  const auto add_columns = [&](const Terms& columns) {
    for (Size at = 0; at < columns.count;) {
      const Size count = std::min(columns.count - at, stride - filled);
      adder.add(columns, at, count, &limbs[filled]);
      at += count, filled += count;
      if (filled < stride) break;
      for (; filled < limbs.size(); ++filled) limbs[filled] = adder.take_limb();
      append_signed(product, limbs);
      adder = {}, filled = 0;
    }
  };
  WordProduct(Slice<std::int64_t>::whole(x.span(), (a.same_as(b) ? x : y).span()), options)
      .read(ReadOrder::ascending, add_columns);
  return product;
}

}  // namespace fftcore::detail
