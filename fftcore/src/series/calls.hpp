#pragma once

#include <cstdint>
#include <vector>

#include "algebra/in_ring.hpp"

namespace fftcore::detail {

/// The list that work(ring) gives.
template <ExactList List, class Work>
List list_from(const AlgebraOptions& options, Work work) {
  return in_ring<List>(options, [&](const auto& ring) { return to_list<List>(ring, work(ring)); });
}

/// The list that work(ring, f) gives, where f is a without the zeros at its end.
template <ExactList List, class Work>
List on_series(const List& a, const AlgebraOptions& options, Work work) {
  return list_from<List>(options, [&]<class Ring>(const Ring& ring) -> ListOf<Ring> {
    const ListOf<Ring> terms = ring.list_of(a);
    return work(ring, generic::trimmed(InOf<Ring>(terms)));
  });
}

}  // namespace fftcore::detail

/// Compiles a public call for both kinds of list.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument names a template
#define FFTCORE_FOR_EXACT_LISTS(call)                       \
  template decltype(call<RationalList>) call<RationalList>; \
  template decltype(call<std::vector<std::uint32_t>>) call<std::vector<std::uint32_t>>
// NOLINTEND(bugprone-macro-parentheses)
