#pragma once

// Sparse Gaussian elimination modulo a prime.

#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "numtheory/deadline.hpp"

namespace fftcore::detail {

/// Homogeneous equations over a Field of rings.hpp. Each step takes the unknown that the fewest
/// equations have, and the shortest of those (Markowitz), so that they stay sparse for long.
template <class Field>
class SparseSystem {
 public:
  using Value = typename Field::Value;
  struct Term {
    std::uint32_t unknown;
    Value factor;
  };
  /// Ascending by unknown, with no factor 0.
  using Equation = std::vector<Term>;

  SparseSystem(const Field& field, std::size_t unknowns)
      : field_(field), counts_(unknowns), holders_(unknowns) {}

  void add(Equation equation) {
    for (const Term& term : equation) enter(term.unknown, equations_.size());
    equations_.push_back(std::move(equation));
  }

  /// Values with unknown `pinned` as 1. They solve the equations if any such values do; of an
  /// unknown that those leave open, or that only surplus equations fix, the value means nothing.
  std::vector<Value> solve(std::uint32_t pinned, const Deadline& deadline) && {
    std::vector<std::pair<std::uint32_t, Equation>> pivots;
    for (std::uint32_t level = 1;;) {
      deadline.check();
      const std::uint32_t unknown = rarest_besides(pinned);
      if (unknown == pinned) break;
      if (counts_[unknown] > level) {
        level = counts_[unknown];
        drop_surplus();
      } else {
        pivots.emplace_back(unknown, eliminate(unknown));
      }
    }
    std::vector<Value> values(counts_.size());
    values[pinned] = field_.value_of(1);
    for (auto pivot = pivots.rbegin(); pivot != pivots.rend(); ++pivot) {
      Value sum{}, product{};
      for (const auto& [unknown, factor] : pivot->second) {
        field_.multiply(product, factor, values[unknown]);
        field_.subtract(sum, sum, product);
      }
      values[pivot->first] = sum;
    }
    return values;
  }

 private:
  void enter(std::uint32_t unknown, std::size_t equation) {
    ++counts_[unknown];
    holders_[unknown].push_back(static_cast<std::uint32_t>(equation));
  }

  Equation take(std::size_t index) {
    for (const Term& term : equations_[index]) --counts_[term.unknown];
    return std::exchange(equations_[index], {});
  }

  /// `pinned` if no other unknown is left.
  std::uint32_t rarest_besides(std::uint32_t pinned) {
    // Less one, a count of 0 is the largest.
    const std::uint32_t kept = std::exchange(counts_[pinned], 0);
    std::uint32_t least = UINT32_MAX;
    for (const std::uint32_t count : counts_) least = std::min(least, count - 1);
    const auto rarest = std::ranges::find(counts_, least + 1) - counts_.begin();
    counts_[pinned] = kept;
    return least == UINT32_MAX ? pinned : static_cast<std::uint32_t>(rarest);
  }

  /// Drops the longest of the equations that are not needed, a share at a time.
  void drop_surplus() {
    constexpr std::ptrdiff_t spare = 16;
    std::vector<std::size_t> live;
    for (std::size_t index = 0; index < equations_.size(); ++index) {
      if (!equations_[index].empty()) live.push_back(index);
    }
    const std::ptrdiff_t unknowns = std::ssize(counts_) - std::ranges::count(counts_, 0U);
    const std::ptrdiff_t dropped = (std::ssize(live) - unknowns - spare) / 3;
    if (dropped <= 0) return;
    std::ranges::nth_element(live, live.begin() + dropped, std::greater(),
                             [&](std::size_t index) { return equations_[index].size(); });
    for (std::ptrdiff_t k = 0; k < dropped; ++k) take(live[k]);
  }

  Value factor_of(std::uint32_t unknown, const Equation& equation) const {
    const auto term = std::ranges::lower_bound(equation, unknown, {}, &Term::unknown);
    return term != equation.end() && term->unknown == unknown ? term->factor : Value{};
  }

  /// Returns the equation that gives the unknown, in which its factor is 1.
  Equation eliminate(std::uint32_t unknown) {
    std::vector<std::uint32_t> holders = std::move(holders_[unknown]);
    std::erase_if(holders, [&](auto index) { return factor_of(unknown, equations_[index]) == 0; });
    Equation pivot =
        take(std::ranges::min(holders, {}, [&](auto index) { return equations_[index].size(); }));
    Value inverse = factor_of(unknown, pivot);
    field_.invert(inverse);
    for (Term& term : pivot) field_.multiply(term.factor, term.factor, inverse);
    for (const std::uint32_t index : holders) {
      const Value factor = factor_of(unknown, equations_[index]);
      if (factor != 0) subtract_multiple(index, factor, pivot);
    }
    return pivot;
  }

  void subtract_multiple(std::uint32_t index, Value multiple, const Equation& pivot) {
    Equation& equation = equations_[index];
    merged_.resize(std::max(merged_.size(), equation.size() + pivot.size()));
    auto out = merged_.begin();
    auto own = equation.cbegin();
    for (const auto& [unknown, factor] : pivot) {
      while (own != equation.cend() && own->unknown < unknown) *out++ = *own++;
      Value value{}, product{};
      if (own != equation.cend() && own->unknown == unknown) {
        value = own++->factor;
      } else {
        enter(unknown, index);
      }
      field_.multiply(product, multiple, factor);
      field_.subtract(value, value, product);
      if (value != 0) {
        *out++ = {unknown, value};
      } else {
        --counts_[unknown];
      }
    }
    equation.assign(merged_.begin(), std::copy(own, equation.cend(), out));
  }

  const Field& field_;
  std::vector<Equation> equations_;
  /// For each unknown, how many equations have it, and those that ever had.
  std::vector<std::uint32_t> counts_;
  std::vector<std::vector<std::uint32_t>> holders_;
  Equation merged_;
};

}  // namespace fftcore::detail
