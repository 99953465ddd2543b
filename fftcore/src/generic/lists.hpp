#pragma once

// Work on lists of coefficients that takes linear time.

#include <algorithm>

#include "ring.hpp"

namespace fftcore::generic {

/// The first `size` terms of a, with zeros past its end.
template <class Ring>
ListOf<Ring> resized(const Ring& ring, InOf<Ring> a, Size size) {
  ListOf<Ring> list = ring.zeros(size);
  std::copy_n(a.begin(), std::min(size, a.size()), list.begin());
  return list;
}

template <class Ring>
ListOf<Ring> reversed(const Ring& ring, InOf<Ring> a) {
  ListOf<Ring> list = ring.zeros(a.size());
  std::reverse_copy(a.begin(), a.end(), list.begin());
  return list;
}

/// a without the zeros at its end.
template <class T>
Span<T> trimmed(Span<T> a) {
  Size size = a.size();
  while (size > 0 && a[size - 1] == 0) --size;
  return a.first(size);
}
template <class T>
void trim(std::vector<T>& a) {
  a.resize(trimmed(Span<T>(a)).size());
}

/// The zeros at the start of a.
template <class T>
Size valuation(Span<T> a) {
  Size count = 0;
  while (count < a.size() && a[count] == 0) ++count;
  return count;
}

template <class Ring>
void scale(const Ring& ring, OutOf<Ring> a, const ValueOf<Ring>& factor) {
  if (factor != 1) ring.scale_row(a.data(), ValueOf<Ring>(factor), a.data(), a.size());
}

template <class Ring>
void negate(const Ring& ring, OutOf<Ring> a) {
  scale(ring, a, ring.subtract(0, ring.value_of(1)));
}

/// a += b, on the terms that both have.
template <class Ring>
void add_to(const Ring& ring, OutOf<Ring> a, InOf<Ring> b) {
  ring.add_rows(a.data(), a.data(), b.data(), std::min(a.size(), b.size()));
}

/// a[i] *= b[i], on the terms that both have.
template <class Ring>
void multiply_by(const Ring& ring, OutOf<Ring> a, InOf<Ring> b) {
  ring.multiply_rows(a.data(), a.data(), b.data(), std::min(a.size(), b.size()));
}

/// a = minuend - a, with zeros past the minuend's end.
template <class Ring>
void subtract_from(const Ring& ring, InOf<Ring> minuend, OutOf<Ring> a) {
  ring.subtract_rows(a.data(), minuend.data(), a.data(), std::min(a.size(), minuend.size()));
  negate(ring, a.from(minuend.size()));
}

/// The first `terms` of a * b.
template <class Ring>
ListOf<Ring> short_product(const Ring& ring, InOf<Ring> a, InOf<Ring> b, Size terms) {
  ListOf<Ring> product = ring.zeros(terms);
  ring.convolve_part(a, b, product);
  return product;
}

/// base^exponent, for an exponent from 0 of any integer type.
template <class Ring, class Exponent>
ValueOf<Ring> power_of(const Ring& ring, ValueOf<Ring> base, Exponent exponent) {
  ValueOf<Ring> power = ring.value_of(1);
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) power = ring.multiply(power, base);
    if (exponent > 1) base = ring.multiply(base, base);
  }
  return power;
}

/// 1, ratio, ratio^2, ...
template <class Ring>
ListOf<Ring> powers(const Ring& ring, ValueOf<Ring> ratio, Size count) {
  ListOf<Ring> list = ring.zeros(count);
  if (count > 0) list[0] = ring.value_of(1);
  for (Size known = 1; known < count; known *= 2) {
    ring.scale_row(&list[known], ratio, list.data(), std::min(known, count - known));
    ratio = ring.multiply(ratio, ratio);
  }
  return list;
}

/// start, start + 1, start + 2, ...
template <class Ring>
ListOf<Ring> consecutive(const Ring& ring, const ValueOf<Ring>& start, Size count) {
  constexpr Size run = 64;
  ListOf<Ring> list = ring.zeros(count);
  for (Size k = 0; k < std::min(run, count); ++k) list[k] = ring.add(start, ring.value_of(k));
  const ListOf<Ring> step(count > run ? run : 0, ring.value_of(run));
  for (Size at = run; at < count; at += run) {
    ring.add_rows(&list[at], &list[at - run], step.data(), std::min(run, count - at));
  }
  return list;
}

/// Replaces each value by its inverse. 1/a = b/(ab) and 1/b = a/(ab), between the two halves, so it
/// takes 3n products and one inverse.
template <class Ring>
void invert_all(const Ring& ring, OutOf<Ring> values) {
  if (values.size() < 2 || ring.grows()) {
    for (auto& value : values) value = ring.inverse(value);
    return;
  }
  const Size half = values.size() / 2;
  const OutOf<Ring> low = values.first(half), high = values.last(half);
  ListOf<Ring> products = resized(ring, values, values.size() - half);
  multiply_by(ring, products, high);
  invert_all(ring, products);
  if (products.size() > half) values[half] = products[half];
  multiply_by(ring, low, products);
  multiply_by(ring, high, products);
  std::swap_ranges(low.begin(), low.end(), high.begin());
}

/// x * a'(x): term k times k.
template <class Ring>
ListOf<Ring> times_index(const Ring& ring, InOf<Ring> a) {
  ListOf<Ring> list = consecutive(ring, 0, a.size());
  multiply_by(ring, list, a);
  return list;
}

/// 1/1, 1/2, ..., 1/count.
template <class Ring>
ListOf<Ring> reciprocals(const Ring& ring, Size count) {
  ListOf<Ring> list = consecutive(ring, ring.value_of(1), count);
  invert_all(ring, list);
  return list;
}

template <class Ring>
ListOf<Ring> derivative(const Ring& ring, InOf<Ring> a) {
  ListOf<Ring> list = consecutive(ring, ring.value_of(1), a.from(1).size());
  multiply_by(ring, list, a.from(1));
  return list;
}

/// From 0. Only a term that is not zero needs its inverse.
template <class Ring>
ListOf<Ring> integral(const Ring& ring, InOf<Ring> a) {
  ListOf<Ring> list = consecutive(ring, 0, a.size() + 1);
  const OutOf<Ring> terms = OutOf<Ring>(list).from(1);
  const ValueOf<Ring> one = ring.value_of(1);
  for (Size k = 0; k < a.size(); ++k) {
    if (a[k] == 0) terms[k] = one;
  }
  invert_all(ring, terms);
  multiply_by(ring, terms, a);
  return list;
}

}  // namespace fftcore::generic
