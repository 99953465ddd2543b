#include "topics/sum_work.hpp"

#include <algorithm>
#include <stdexcept>

#include <fftcore/internal/estimates.hpp>

#include "text/names.hpp"

namespace fftcore::exercises {

void SumWork::run(std::initializer_list<std::span<const std::int64_t>> lists,
                  const Context& context,
                  const std::function<void(const SumOptions&)>& call) const {
  double held = 0;
  for (const auto list : lists) held += internal::summand_bytes(list);
  context.require_memory(held, "sorting the values");
  // A tenth is left for threads and buffers.
  const double spare = 0.9 * std::max(0.0, static_cast<double>(context.available_memory()) - held);
  SumMethod used = method;
  try {
    call({.method = method,
          .threads = threads,
          .method_used = &used,
          .memory_limit = static_cast<std::uint64_t>(spare),
          .progress = context.start_task("adding", true),
          .stop = context.stop});
  } catch (const std::length_error& refusal) {
    if (method == SumMethod::automatic || method == SumMethod::quadratic) throw;
    throw Error(std::string(refusal.what()) + "; leave out --algorithm");
  }
  if (on_method) on_method(name_of(used));
}

bool SumWork::explains_by_table() const {
  if (method == SumMethod::bitset)
    throw Error("--explain has steps for --algorithm fft and quadratic");
  return method == SumMethod::quadratic;
}

}  // namespace fftcore::exercises
