#pragma once

#include <algorithm>

#include "factorials.hpp"

namespace fftcore::generic {

/// f(c), ..., f(c + count - 1), from f(0), ..., f(n - 1), in a field in which those points differ.
/// In Lagrange's formula, the sum of weight[j]/(c + k - j) is a product. O((n + count) log n).
template <class Ring>
ListOf<Ring> shift_samples(const Ring& ring, InOf<Ring> samples, const ValueOf<Ring>& c,
                           Size count) {
  const Size n = samples.size();
  ListOf<Ring> values = ring.zeros(count);
  if (n == 0 || count == 0) return values;
  const ListOf<Ring> inverses = factorials(ring, n - 1).down;
  ListOf<Ring> weights = reversed(ring, inverses);
  for (Size j = n % 2; j < n; j += 2) weights[j] = ring.subtract(0, weights[j]);
  multiply_by(ring, weights, inverses);
  multiply_by(ring, weights, samples);

  ListOf<Ring> gaps = consecutive(ring, ring.subtract(c, ring.value_of(n - 1)), n + count - 1);
  // A gap of zero means that the point is a sample's, and those values are set at the end.
  std::vector<Size> hits;
  for (Size i = 0; i < gaps.size(); ++i) {
    if (gaps[i] == 0) gaps[i] = ring.value_of(1), hits.push_back(i);
  }
  const PrefixProducts<Ring> table(ring, gaps);
  ring.multiply_rows(gaps.data(), table.up.data(), &table.down[1], gaps.size());
  ring.convolve_part(weights, gaps, values, n - 1);
  multiply_by(ring, values, InOf<Ring>(table.up).from(n));
  multiply_by(ring, values, table.down);
  for (const Size hit : hits) {
    for (Size k = hit < n ? 0 : hit - n + 1; k <= hit && k < count; ++k) {
      values[k] = samples[k + n - 1 - hit];
    }
  }
  return values;
}

}  // namespace fftcore::generic
