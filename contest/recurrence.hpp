// Linear recurrences: s[k] = the sum of rule[j] * s[k - 1 - j]. Lists and errors are those of
// series.hpp.
#ifndef FFTCORE_CONTEST_RECURRENCE
#define FFTCORE_CONTEST_RECURRENCE
#include "internal/hide_macros.hpp"

#include "../fftcore/src/generic/find_recurrence.hpp"
#include "../fftcore/src/generic/recurrence.hpp"
#include "internal/ring.hpp"
#include "modint.hpp"

namespace fftcore {
inline namespace contest {

/// s[index], where s starts with `first`, which is at least as long as the rule. For a rule of d
/// terms, O(d log d log index).
template <class List>
internal::ValueIn<List> recurrence_term(const List& first, const internal::ListLike<List>& rule,
                                        long long index) {
  using Ring = internal::RingOf<List>;
  internal::require(first.size() >= rule.size() && index >= 0,
                    "too few terms, or an index below 0");
  const auto place = static_cast<internal::Limb>(index);
  if (place < first.size()) return first[place];
  const auto last = typename Ring::In(first).last(rule.size());
  return generic::recurrence_term(Ring(), last, rule, place - (first.size() - rule.size()));
}

/// A shortest rule that the n terms follow, modulo a prime. It is the only one if it has at most
/// n/2 terms. O(n log^2 n).
template <class List>
List find_recurrence(const List& terms) {
  return generic::find_recurrence(internal::RingOf<List>(), terms);
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
