#include <optional>
#include <stdexcept>

#include <fftcore/sumset.hpp>

#include "platform/call_scope.hpp"
#include "sumset/choice.hpp"

namespace fftcore {
namespace detail::sumset {
namespace {

/// Nothing if a list is empty.
std::optional<Summands> summands_of(const Sumset& sumset, bool ignore_repeats) {
  if (sumset.a_weight < 1 || sumset.b_weight < 1) {
    throw std::invalid_argument("the weights of a sumset must be at least 1");
  }
  Multiset a(sumset.a);
  Multiset b(sumset.b);
  if (a.values.empty() || b.values.empty()) return std::nullopt;
  if (ignore_repeats) a.counts = b.counts = {};
  return Summands({a.values, a.counts, sumset.a_weight}, {b.values, b.counts, sumset.b_weight});
}

}  // namespace
}  // namespace detail::sumset

std::uint64_t count_sums(const Sumset& sumset, const SumOptions& options) {
  const detail::CallScope scope(options);
  const auto summands = detail::sumset::summands_of(sumset, true);
  if (summands) return detail::sumset::count_product_terms(*summands, options);
  detail::sumset::report_trivial(options);
  return 0;
}

void for_each_sum(const Sumset& sumset, const SumReader& reader, const SumOptions& options) {
  // The reader keeps its caller's rounding; only estimates of cost are floating here.
  const detail::StopScope scope(options.stop);
  const auto summands = detail::sumset::summands_of(sumset, sumset.ignore_repeats);
  if (summands) return detail::sumset::list_product_terms(*summands, reader, options);
  detail::sumset::report_trivial(options);
}

}  // namespace fftcore
