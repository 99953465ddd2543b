// Polynomials, series and counts.

#include <fftcore/counting.hpp>
#include <fftcore/internal/estimates.hpp>
#include <fftcore/products.hpp>
#include <fftcore/series.hpp>

#include "binding/exact.hpp"

namespace fftcore::python {
namespace {

using Kind = internal::AlgebraWork::Kind;
using List = RationalList;

/// The calls of <fftcore/polynomial.hpp> leave their estimate to the caller.
void require_room(const Operands& o, Kind kind, const List& a, const List& b, const List& xs = {},
                  const List& ys = {}, std::size_t terms = 0) {
  const auto count = [](std::size_t size) { return static_cast<double>(size); };
  const internal::AlgebraWork work{kind,
                                   count(std::max({a.size(), b.size(), terms})),
                                   count(a.size()),
                                   count(xs.size()),
                                   a,
                                   b,
                                   xs,
                                   ys,
                                   nullptr};
  o.context.require_memory(internal::algebra_bytes(work, o.options), "this calculation");
}

void require_room_for_quotient(const Operands& o, const List& a, const List& b, std::size_t terms) {
  require_room(o, Kind::other, a, b, {}, {}, terms);
  if (o.options.modulus) return;
  o.context.require_memory(internal::series_bytes(a, b, terms), "this calculation");
}

/// Down from the highest term that is not zero.
List from_the_top(const List& terms) {
  std::size_t size = terms.size();
  while (size > 0 && terms.numerators[size - 1] == 0) --size;
  return reversed(slice(terms, 0, size));
}

Lists divide_polynomials(Operands& o) {
  const List &a = o.lists.at(0), &b = o.lists.at(1);
  const List x = from_the_top(a), y = from_the_top(b);
  if (x.size() > y.size()) require_room_for_quotient(o, x, y, x.size() - y.size() + 1);
  auto [quotient, remainder] = divide(a, b, o.options);
  Lists both = only(std::move(quotient));
  both.push_back(std::move(remainder));
  return both;
}

// The shapes that several calls share.

template <List (*Call)(const List&, const AlgebraOptions&)>
Lists of_list(Operands& o) {
  return only(Call(o.lists.at(0), o.options));
}

template <List (*Call)(const List&, const List&, const AlgebraOptions&)>
Lists of_two_lists(Operands& o) {
  return only(Call(o.lists.at(0), o.lists.at(1), o.options));
}

template <List (*Call)(const List&, std::size_t, const AlgebraOptions&)>
Lists of_series(Operands& o) {
  return only(Call(o.lists.at(0), o.size(0), o.options));
}

template <List (*Call)(std::size_t, const AlgebraOptions&)>
Lists of_size(Operands& o) {
  return only(Call(o.size(0), o.options));
}

template <List (*Call)(const List&, const mpz_class&, const AlgebraOptions&)>
Lists of_root(Operands& o) {
  return only(Call(o.lists.at(0), o.integer(0), o.options));
}

template <List (*Call)(std::span<const std::uint64_t>, std::size_t, const AlgebraOptions&)>
Lists of_items(Operands& o) {
  std::vector<std::uint64_t> items;
  for (const std::int64_t item : o.words(0)) {
    if (item < 0) throw std::invalid_argument("an item cannot be negative");
    items.push_back(item);
  }
  return only(Call(items, o.size(0), o.options));
}

void add_polynomials(ExactCalls& calls) {
  calls["add"] = {of_two_lists<add<List>>, true};
  calls["subtract"] = {of_two_lists<subtract<List>>, true};
  calls["divide"] = {divide_polynomials, true};
  calls["evaluate"].run = [](Operands& o) {
    require_room(o, Kind::evaluation, o.lists.at(0), {}, o.lists.at(1));
    return only(evaluate(o.lists[0], o.lists[1], o.options));
  };
  calls["interpolate"].run = [](Operands& o) {
    require_room(o, Kind::interpolation, {}, {}, o.lists.at(0), o.lists.at(1));
    return only(interpolate(o.lists[0], o.lists[1], o.options));
  };
  calls["from_roots"].run = [](Operands& o) {
    require_room(o, Kind::from_roots, {}, {}, o.lists.at(0));
    return only(from_roots(RootForm<List>{std::move(o.lists[0])}, o.options));
  };
  calls["inverse"].run = [](Operands& o) {
    require_room_for_quotient(o, {{1}}, o.lists.at(0), o.size(0));
    return only(inverse_series(o.lists[0], o.size(0), o.options));
  };
  calls["fft"] = {of_root<fft_mod<List>>, true};
  calls["ifft"] = {of_root<ifft_mod<List>>, true};
  calls["root_of_unity"].run = [](Operands& o) {
    return only(IntegerList{root_of_unity(o.size(0), o.integer(1))});
  };
}

void add_series(ExactCalls& calls) {
  calls["derivative"] = {of_list<derivative<List>>, true};
  calls["integral"] = {of_list<antiderivative<List>>, true};
  calls["log"] = {of_series<log_series<List>>, true};
  calls["exp"] = {of_series<exp_series<List>>, true};
  calls["sqrt"] = {of_series<sqrt_series<List>>, true};
  calls["revert"] = {of_series<revert_series<List>>, true};
  calls["pow"].run = [](Operands& o) {
    return only(pow_series(o.lists.at(0), o.numbers.at(0), o.size(1), o.options));
  };
  calls["compose"].run = [](Operands& o) {
    return only(compose_series(o.lists.at(0), o.lists.at(1), o.size(0), o.options));
  };
  calls["shift"].run = [](Operands& o) {
    return only(taylor_shift(o.lists.at(0), o.numbers.at(0), o.options));
  };
  calls["shift_samples"].run = [](Operands& o) {
    return only(shift_samples(o.lists.at(0), o.numbers.at(0), o.size(1), o.options));
  };
  calls["evaluate_geometric"].run = [](Operands& o) {
    return only(
        evaluate_geometric(o.lists.at(0), o.numbers.at(0), o.numbers.at(1), o.size(2), o.options));
  };
  calls["polynomial_gcd"] = {of_two_lists<polynomial_gcd<List>>, true};
  calls["polynomial_inverse"] = {of_two_lists<polynomial_inverse<List>>, true};
}

void add_counts(ExactCalls& calls) {
  calls["recurrence"].run = [](Operands& o) {
    const mpq_class term = recurrence_term(o.lists.at(0), o.lists.at(1), o.integer(0), o.options);
    return only(to_rational_list({&term, 1}));
  };
  calls["guess"] = {of_list<find_recurrence<List>>, true};
  calls["subset_sums"] = {of_items<subset_sums<List>>, true};
  calls["multiset_sums"] = {of_items<multiset_sums<List>>, true};
  calls["partitions"] = {of_size<partition_numbers<List>>};
  calls["bell"] = {of_size<bell_numbers<List>>};
  calls["bernoulli"] = {of_size<bernoulli_numbers<List>>};
  calls["stirling_first"] = {of_size<stirling_first_kind<List>>};
  calls["stirling_second"] = {of_size<stirling_second_kind<List>>};
  calls["convolve_by"].run = [](Operands& o) {
    using enum IndexOperation;
    constexpr std::array operations{
        bit_and, bit_or, bit_xor, subset, IndexOperation::gcd, IndexOperation::lcm};
    return only(convolve_by(operations.at(o.size(0)), o.lists.at(0), o.lists.at(1), o.options));
  };
}

}  // namespace

void add_algebra(ExactCalls& calls) {
  add_polynomials(calls);
  add_series(calls);
  add_counts(calls);
}

}  // namespace fftcore::python
