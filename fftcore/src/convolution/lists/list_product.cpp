// Products of lists of integers of any size. A transform pads every value to the largest, so a few
// outliers are set aside and multiplied term by term.

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <stdexcept>
#include <vector>

#include <fftcore/convolution.hpp>
#include <fftcore/integer_list.hpp>

#include "convolution/lists/bulk.hpp"
#include "convolution/lists/list_access.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace {

using detail::Bulk;
using detail::ListAccess;

constexpr std::size_t any_bits = std::numeric_limits<std::size_t>::max();

/// How many values, and how many of their limbs, lie in each class of size: class c > 0 has from
/// 2^(c − 1) to 2^c − 1 limbs.
struct SizeCensus {
  explicit SizeCensus(const IntegerList& list) : size(static_cast<double>(list.size())) {
    for (std::size_t i = 0; i < list.size(); ++i) {
      const ListAccess::Value value(list, i);
      SizeClass& size_class = classes[std::bit_width(value.size)];
      size_class.values += 1;
      size_class.limbs += value.size;
      size_class.most_bits = std::max(size_class.most_bits, value.bits());
    }
    for (const SizeClass& size_class : classes) {
      mean_limbs += static_cast<double>(size_class.limbs) / size;
      most_bits = std::max(most_bits, size_class.most_bits);
    }
  }

  struct SizeClass {
    std::size_t values = 0, limbs = 0, most_bits = 0;
  };
  std::array<SizeClass, 33> classes{};  // GMP counts limbs in an int
  double size, mean_limbs = 0;
  std::size_t most_bits = 1;
};

/// The most bits that a value of a list may have and still go through the transform; 0 if none is
/// worth it.
std::size_t bulk_limit(const SizeCensus& list, const SizeCensus& other) {
  // Nanoseconds: a limb of padded result, a call of GMP, a product of two limbs. GMP's cost a limb
  // levels off at a few hundred products.
  constexpr double padded_limb = 15, call = 20, limb_product = 0.7, most_products = 300;
  std::size_t best = 0;
  double best_cost = std::numeric_limits<double>::infinity(), outlier_cost = 0;
  for (std::size_t c = list.classes.size() - 1; c > 0; --c) {
    const auto& [count, all_limbs, bits] = list.classes[c];
    if (count == 0) continue;
    const double limbs = static_cast<double>(all_limbs) / static_cast<double>(count);
    const double padded_limbs = static_cast<double>(bits) / 64 + other.mean_limbs + 1;
    const double cost = outlier_cost + padded_limb * (list.size + other.size + 32) * padded_limbs;
    if (cost < best_cost) best = bits, best_cost = cost;
    const double products =
        std::max(limbs, other.mean_limbs) * std::min({limbs, other.mean_limbs, most_products});
    outlier_cost += static_cast<double>(count) * other.size * (call + limb_product * products);
  }
  return outlier_cost < best_cost ? 0 : best;
}

IntegerList multiply_words(std::span<const std::int64_t> a, std::span<const std::int64_t> b,
                           const ProductOptions& options) {
  const detail::WordProduct words(detail::Slice<std::int64_t>::whole(a, b), options);
  IntegerList product;
  product.reserve(a.size() + b.size() - 1, words.limbs() > 1 ? words.limbs() : 0);
  words.read(detail::ReadOrder::ascending,
             [&](const detail::Terms& terms) { ListAccess::append(product, terms); });
  return product;
}

/// For at most 63 bits.
std::vector<std::int64_t> as_words(const Bulk& bulk) {
  auto words = detail::reserved_vector<std::int64_t>(bulk.list.size());
  for (std::size_t i = 0; i < bulk.list.size(); ++i) {
    const ListAccess::Value value(bulk.list, i);
    const auto magnitude =
        static_cast<std::int64_t>(value.bits() <= bulk.bits ? value.limbs[0] : 0);
    words.push_back(value.negative ? -magnitude : magnitude);
  }
  return words;
}

IntegerList multiply_bulk(const Bulk& a, const Bulk& b, const ProductOptions& options) {
  if (std::max(a.bits, b.bits) <= 63) {
    const std::vector<std::int64_t> x = as_words(a);
    return a.same_as(b) ? multiply_words(x, x, options) : multiply_words(x, as_words(b), options);
  }
  const detail::Route route = multimodular_route(a, b, options.method);
  if (route.cost >= spaced_cost(a, b, options.method)) return multiply_spaced(a, b, options);
  detail::report_method(options, route.plan.method);
  return multiply_multimodular(a, b, route, options.threads);
}

/// The products of one list's outliers with another's bulk, a term of the result at a time.
class OutlierProducts {
 public:
  OutlierProducts(const Bulk& source, const Bulk& other) : source_(source.list), other_(other) {
    for (std::size_t i = 0; i < source_.size(); ++i) {
      if (ListAccess::Value(source_, i).bits() > source.bits) outliers_.push_back(i);
    }
  }

  void add_term(std::size_t k, mpz_class& sum) const {
    auto i = std::ranges::lower_bound(outliers_, k - std::min(k, other_.list.size() - 1));
    for (; i != outliers_.end() && *i <= k; ++i) {
      detail::throw_if_stopped();
      if (ListAccess::Value(other_.list, k - *i).bits() > other_.bits) continue;
      mpz_addmul(sum.get_mpz_t(), source_.view(*i).get_mpz_t(),
                 other_.list.view(k - *i).get_mpz_t());
    }
  }

 private:
  const IntegerList& source_;
  Bulk other_;
  std::vector<std::size_t> outliers_;
};

std::vector<std::uint64_t> limb_residues(const IntegerList& list, std::uint64_t modulus) {
  const detail::ntt::LimbModulus divisor(modulus);
  auto residues = detail::reserved_vector<std::uint64_t>(list.size());
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (!list.is_word(i)) {
      residues.push_back(mpz_fdiv_ui(list.view(i).get_mpz_t(), modulus));
      continue;
    }
    // −x − 1 is ~x, and leaves modulus − 1 − r where x leaves r.
    const std::int64_t value = list.word(i);
    const auto size = static_cast<std::uint64_t>(value < 0 ? ~value : value);
    const std::uint64_t rest = divisor.reduce(size);
    residues.push_back(value < 0 ? modulus - 1 - rest : rest);
  }
  return residues;
}

std::vector<std::uint64_t> low_limbs(const IntegerList& list) {
  auto limbs = detail::reserved_vector<std::uint64_t>(list.size());
  for (std::size_t i = 0; i < list.size(); ++i) {
    const IntegerList::View value = list.view(i);
    const mp_limb_t low = mpz_getlimbn(value.get_mpz_t(), 0);
    limbs.push_back(mpz_sgn(value.get_mpz_t()) < 0 ? -low : low);
  }
  return limbs;
}

IntegerList list_of_limbs(const std::vector<std::uint64_t>& limbs) {
  IntegerList list;
  list.reserve(limbs.size());
  for (const std::uint64_t limb : limbs) list.push_back(limb);
  return list;
}

using Remainder = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);

IntegerList remainders(const IntegerList& list, const mpz_class& modulus, Remainder remainder) {
  IntegerList reduced;
  reduced.reserve(list.size());
  mpz_class rest;
  for (std::size_t i = 0; i < list.size(); ++i) {
    detail::throw_if_stopped();
    remainder(rest.get_mpz_t(), list.view(i).get_mpz_t(), modulus.get_mpz_t());
    reduced.push_back(rest);
  }
  return reduced;
}

/// product(convert(a), convert(b)), keeping a square a square.
template <class Convert, class Product>
auto on_converted(const IntegerList& a, const IntegerList& b, Convert convert, Product product) {
  const auto x = convert(a);
  return &a == &b ? product(x, x) : product(x, convert(b));
}

}  // namespace

IntegerList convolve(const IntegerList& a, const IntegerList& b, const ProductOptions& options) {
  if (a.empty() || b.empty()) return {};
  const detail::CallScope scope(options);
  if (a.all_words() && b.all_words()) return multiply_words(a.words(), b.words(), options);

  const auto limit_of = [&](const SizeCensus& list, const SizeCensus& other) -> std::size_t {
    if (options.method == ProductMethod::schoolbook) return 0;
    const std::size_t limit = bulk_limit(list, other);
    return limit == 0 && options.method != ProductMethod::automatic ? list.most_bits : limit;
  };
  const SizeCensus a_sizes(a), b_sizes(b);
  const Bulk x{a, limit_of(a_sizes, b_sizes)}, y{b, limit_of(b_sizes, a_sizes)};
  IntegerList bulk;
  if (x.bits > 0 && y.bits > 0) {
    bulk = multiply_bulk(x, y, options);
    if (x.bits == a_sizes.most_bits && y.bits == b_sizes.most_bits) return bulk;
  } else {
    detail::report_method(options, ProductMethod::schoolbook);
  }

  const OutlierProducts from_a(x, {b, any_bits}), from_b(y, x);
  IntegerList product;
  const std::size_t size = a.size() + b.size() - 1;
  product.reserve(size);
  mpz_class sum;
  for (std::size_t k = 0; k < size; ++k) {
    detail::throw_if_stopped();
    sum = 0;
    if (!bulk.empty()) mpz_set(sum.get_mpz_t(), bulk.view(k).get_mpz_t());
    from_a.add_term(k, sum);
    from_b.add_term(k, sum);
    product.push_back(sum);
  }
  return product;
}

IntegerList convolve_mod(const IntegerList& a, const IntegerList& b, const mpz_class& modulus,
                         const ProductOptions& options) {
  if (modulus < 1) throw std::invalid_argument("the modulus must be at least 1");
  const detail::CallScope scope(options);
  if (modulus.fits_ulong_p()) {
    const std::uint64_t limb = modulus.get_ui();
    return list_of_limbs(on_converted(
        a, b, [&](const IntegerList& list) { return limb_residues(list, limb); },
        [&](const auto& x, const auto& y) { return convolve_mod(x, y, limb, options); }));
  }
  if (modulus == mpz_class(1) << 64) {
    return list_of_limbs(on_converted(a, b, low_limbs, [&](const auto& x, const auto& y) {
      return convolve_mod_2_64(x, y, options);
    }));
  }
  // Truncating keeps a small negative value small.
  const IntegerList product = on_converted(
      a, b, [&](const IntegerList& list) { return remainders(list, modulus, mpz_tdiv_r); },
      [&](const auto& x, const auto& y) { return convolve(x, y, options); });
  return remainders(product, modulus, mpz_fdiv_r);
}

}  // namespace fftcore
