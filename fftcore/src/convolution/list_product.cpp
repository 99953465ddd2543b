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

#include "convolution/kronecker.hpp"
#include "convolution/limb_modulus.hpp"
#include "convolution/word_product.hpp"

namespace fftcore {
namespace {

constexpr std::size_t any_limbs = std::numeric_limits<std::size_t>::max();

std::size_t limbs_at(const IntegerList& list, std::size_t index) {
  return mpz_size(list.view(index).get_mpz_t());
}

/// How many values, and how many of their limbs, lie in each class of size: class c > 0 has from
/// 2^(c − 1) to 2^c − 1 limbs.
struct SizeCensus {
  explicit SizeCensus(const IntegerList& list) {
    for (std::size_t i = 0; i < list.size(); ++i) {
      const std::size_t size = limbs_at(list, i), size_class = std::bit_width(size);
      values[size_class] += 1;
      limbs[size_class] += static_cast<double>(size);
      largest[size_class] = std::max(largest[size_class], size);
      all_limbs += static_cast<double>(size);
    }
  }

  static constexpr std::size_t classes = 33;  // GMP counts limbs in an int
  std::array<double, classes> values{};
  std::array<double, classes> limbs{};
  std::array<std::size_t, classes> largest{};
  double all_limbs = 0;
};

/// The most limbs that a value of `list` may have and still go through the transform; 0 if none is
/// worth it.
std::size_t bulk_limit(const IntegerList& list, const IntegerList& other) {
  // Nanoseconds: a limb of padded result, a call of GMP, a product of two limbs. GMP's cost a limb
  // levels off at a few hundred products.
  constexpr double padded_limb = 40, call = 20, limb_product = 1, most_products = 300;
  const SizeCensus census(list);
  const auto n = static_cast<double>(list.size()), m = static_cast<double>(other.size());
  const double other_limbs = SizeCensus(other).all_limbs / m;
  std::size_t best = 0;
  double best_cost = std::numeric_limits<double>::infinity(), outlier_cost = 0;
  for (std::size_t c = SizeCensus::classes - 1; c > 0; --c) {
    if (census.values[c] == 0) continue;
    const double limbs = census.limbs[c] / census.values[c];
    const double cost = outlier_cost + padded_limb * (n + m) *
                                           (static_cast<double>(census.largest[c]) + other_limbs);
    if (cost < best_cost) best = census.largest[c], best_cost = cost;
    const double products =
        std::max(limbs, other_limbs) * std::min({limbs, other_limbs, most_products});
    outlier_cost += census.values[c] * m * (call + limb_product * products);
  }
  return outlier_cost < best_cost ? 0 : best;
}

/// The products of one list's outliers with another's bulk, a term of the result at a time.
class OutlierProducts {
 public:
  OutlierProducts(detail::Bulk source, detail::Bulk other) : source_(source.list), other_(other) {
    for (std::size_t i = 0; i < source_.size(); ++i) {
      if (limbs_at(source_, i) > source.most_limbs) outliers_.push_back(i);
    }
  }

  bool empty() const { return outliers_.empty(); }

  void add_term(std::size_t k, mpz_class& sum) const {
    auto i = std::ranges::lower_bound(outliers_, k - std::min(k, other_.list.size() - 1));
    for (; i != outliers_.end() && *i <= k; ++i) {
      const IntegerList::View factor = other_.list.view(k - *i);
      if (mpz_size(factor.get_mpz_t()) > other_.most_limbs) continue;
      mpz_addmul(sum.get_mpz_t(), source_.view(*i).get_mpz_t(), factor.get_mpz_t());
    }
  }

 private:
  const IntegerList& source_;
  detail::Bulk other_;
  std::vector<std::size_t> outliers_;
};

std::vector<std::uint64_t> limb_residues(const IntegerList& list, std::uint64_t modulus) {
  const detail::LimbModulus divisor(modulus);
  auto residues = detail::reserved_vector<std::uint64_t>(list.size());
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (!list.is_word(i)) {
      residues.push_back(mpz_fdiv_ui(list.view(i).get_mpz_t(), modulus));
      continue;
    }
    // −x − 1 is ~x, and leaves modulus − 1 − r where x leaves r.
    const std::int64_t value = list.word(i);
    const auto size = static_cast<std::uint64_t>(value < 0 ? ~value : value);
    const std::uint64_t rest = size < modulus ? size : divisor.reduce(0, size);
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
  for (const mp_limb_t limb : limbs) {
    mpz_t value;
    if (limb >> 63 == 0) {
      list.push_back(static_cast<std::int64_t>(limb));
    } else {
      list.push_back(mpz_roinit_n(value, &limb, 1));
    }
  }
  return list;
}

using Remainder = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);

IntegerList remainders(const IntegerList& list, const mpz_class& modulus, Remainder remainder) {
  IntegerList reduced;
  reduced.reserve(list.size());
  mpz_class rest;
  for (std::size_t i = 0; i < list.size(); ++i) {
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
  if (a.all_words() && b.all_words()) return detail::multiply_bulk({a, 1}, {b, 1}, options);

  const bool automatic = options.method == ProductMethod::automatic;
  const auto limit_of = [&](const IntegerList& list, const IntegerList& other) -> std::size_t {
    if (options.method == ProductMethod::schoolbook) return 0;
    const std::size_t limit = bulk_limit(list, other);
    return limit == 0 && !automatic ? any_limbs : limit;
  };
  const detail::Bulk x{a, limit_of(a, b)}, y{b, limit_of(b, a)};
  IntegerList bulk;
  if (x.most_limbs > 0 && y.most_limbs > 0) {
    bulk = multiply_bulk(x, y, options);
  } else {
    detail::report_method(options, ProductMethod::schoolbook);
  }

  const OutlierProducts from_a(x, {b, any_limbs}), from_b(y, x);
  if (!bulk.empty() && from_a.empty() && from_b.empty()) return bulk;
  IntegerList product;
  const std::size_t size = a.size() + b.size() - 1;
  product.reserve(size);
  mpz_class sum;
  for (std::size_t k = 0; k < size; ++k) {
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
