#pragma once

// Greatest common divisors and inverses of polynomials, in O(n log^2 n). Reversed, their leading
// terms come first, as the half-gcd wants them.

#include <algorithm>
#include <optional>
#include <utility>

#include "division.hpp"
#include "half_gcd.hpp"

namespace fftcore::generic {

/// A multiple of the gcd of two polynomials that are not zero, by steps that keep no matrix.
template <class Ring>
ListOf<Ring> plain_gcd(const Ring& ring, InOf<Ring> a, InOf<Ring> b) {
  const Size room = 2 * std::max(a.size(), b.size()) + Cancellation<Ring>::slack + 1;
  ListOf<Ring> memory = ring.zeros(2 * room);
  OutOf<Ring> f(&memory[0], a.size()), g(&memory[room], b.size());
  std::reverse_copy(a.begin(), a.end(), f.begin());
  std::reverse_copy(b.begin(), b.end(), g.begin());
  Cancellation<Ring> cancellation(ring);
  for (; !g.empty(); g = g.from(1)) {
    if (g[0] == 0) continue;
    if (f.size() > g.size()) std::swap(f, g);
    cancellation.choose(f[0], g[0]);
    cancellation.apply(g.data() + 1, f.data() + 1, g.size() - 1);
  }
  cancellation.require_inverses();
  return reversed(ring, f);
}

/// Monic, or empty if both are zero.
template <class Ring>
ListOf<Ring> polynomial_gcd(const Ring& ring, ListOf<Ring> a, ListOf<Ring> b) {
  for (;;) {
    trim(a), trim(b);
    if (a.size() < b.size()) std::swap(a, b);
    if (b.empty()) break;
    if (2 * b.size() <= a.size()) {
      a = remainder(ring, a, b);
    } else if (a.size() <= 4 * Ring::plain_steps) {
      a = plain_gcd(ring, a, b);
      b.clear();
    } else {
      const ListOf<Ring> f = reversed(ring, a), g = reversed(ring, b);
      const Size count = even_steps<Ring>(a.size());
      auto gap = static_cast<Gap>(a.size() - b.size());
      const Steps<Ring> steps = take_steps(ring, f, g, count, gap);
      // Each step takes one term from the two together.
      const Size total = a.size() + b.size() - count;
      const auto size = static_cast<Size>(static_cast<Gap>(total) + gap) / 2;
      const Size other = total - std::min(size, total);
      const auto rest = StepProducts<Ring>(ring, steps, 2 * StepProducts<Ring>::longest(steps))
                            .applied(f, g, count, std::max(size, other));
      a = reversed(ring, InOf<Ring>(rest[0]).first(size));
      b = reversed(ring, InOf<Ring>(rest[1]).first(other));
    }
  }
  if (!a.empty()) scale(ring, a, ring.inverse(a.back()));
  return a;
}

/// The g of lower degree than b, which is not zero, with a * g = 1 modulo b, if there is one.
template <class Ring>
std::optional<ListOf<Ring>> polynomial_inverse(const Ring& ring, InOf<Ring> a, InOf<Ring> b) {
  b = trimmed(b);
  const ListOf<Ring> r = remainder(ring, trimmed(a), b);
  if (b.size() == 1) return r;
  if (r.empty()) return std::nullopt;
  // If they are coprime, so many steps leave a constant f, and no g.
  const Size count = b.size() + r.size() - 1;
  auto gap = static_cast<Gap>(b.size() - r.size());
  const Steps<Ring> steps = take_steps(ring, reversed(ring, b), reversed(ring, r), count, gap);
  if (gap != 1) return std::nullopt;
  const ValueOf<Ring> of_b = steps[0].size() > r.size() ? steps[0][r.size()] : ValueOf<Ring>(0);
  ListOf<Ring> g = reversed(ring, resized(ring, steps[1], b.size() + 1));
  scale(ring, g, ring.inverse(ring.add(ring.multiply(of_b, b[0]), ring.multiply(g[0], r[0]))));
  trim(g);
  return g;
}

}  // namespace fftcore::generic
