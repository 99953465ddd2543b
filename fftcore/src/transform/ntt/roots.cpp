#include "transform/ntt/roots.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <mutex>
#include <stdexcept>

#include "platform/mutex.hpp"
#include "platform/once.hpp"
#include "platform/scratch.hpp"

namespace fftcore::detail::ntt {
namespace {

template <class W>
const KernelsOf<W>& kernels_for(std::uint64_t modulus) {
  if constexpr (std::is_same_v<W, Word>) {
    return kernels();
  } else {
    return wide_kernels(is_sparse(modulus));
  }
}

/// Finds a root whose order is a large power of two: the largest, if the modulus is a prime with a
/// quadratic non-residue below 100, as each one below 2^30 is.
template <class Table>
typename Table::Generator find_generator(typename Table::Residue modulus) {
  const typename Table::Modulus m(modulus);
  const int most = std::countr_zero(modulus - 1);
  typename Table::Generator best;
  for (Word base = 2; base < 100 && best.log_order < most; ++base) {
    const auto root = m.power(base, (modulus - 1) >> most);
    int log_order = 1;
    for (auto power = root; log_order <= most && power != modulus - 1; ++log_order) {
      power = m.multiply(power, power);
    }
    if (log_order <= most && log_order > best.log_order) best = {root, log_order};
  }
  return best;
}

Word inverse_mod_2_32(Word odd) {
  Word inverse = odd;  // right to 3 bits, and each Newton step doubles that
  for (int step = 0; step < 4; ++step) inverse *= 2 - odd * inverse;
  return inverse;
}

template <class W>
class TableCache {
 public:
  using Table = RootTableOf<W>;
  using Residue = typename Table::Residue;

  static TableCache& shared() {
    return made_once([] { return TableCache(); });
  }

  /// A table of at least `length`, if the modulus has one.
  std::shared_ptr<const Table> get(Residue modulus, Size length) {
    const Table* const first = first_table(modulus);
    if (first != nullptr && length <= first->length()) return {std::shared_ptr<void>(), first};

    const std::lock_guard lock(mutex_);
    const auto is_ours = [&](const auto& table) { return table->modulus().value() == modulus; };
    const auto found = std::ranges::find_if(recent_, is_ours);
    std::shared_ptr<const Table> table = found == recent_.end() ? nullptr : *found;
    if (!table || !serves(*table, length)) {
      const Table* const known = table ? table.get() : first;
      table = std::make_shared<Table>(
          modulus, known != nullptr ? known->generator() : find_generator<Table>(modulus), length);
    }
    if (found != recent_.end()) recent_.erase(found);
    recent_.insert(recent_.begin(), table);
    drop_oldest();
    return table;
  }

 private:
  /// A table that needed the slower leaf is not for lengths that do not.
  static bool serves(const Table& table, Size length) {
    const Size least_leaf = table.kernels().least_leaf;
    return length <= table.length() &&
           (table.field().leaf == least_leaf || length > least_leaf << table.generator().log_order);
  }

  /// Short products take no lock: the first moduli that are used keep a short table for good.
  const Table* first_table(Residue modulus) {
    constexpr Size short_length = 4096, probes = 4;
    const std::uint64_t hash = modulus * 0x9E3779B97F4A7C15 >> 48;
    for (Size probe = 0; probe < probes; ++probe) {
      std::atomic<const Table*>& slot = firsts_[(hash + probe) % firsts_.size()];
      const Table* table = slot.load(std::memory_order_acquire);
      if (table == nullptr) {
        const auto generator = find_generator<Table>(modulus);
        const Size reach = kernels_for<W>(modulus).least_leaf << generator.log_order;
        auto fresh = std::make_unique<Table>(modulus, generator, std::min(short_length, reach));
        if (slot.compare_exchange_strong(table, fresh.get())) return fresh.release();
      }
      if (table->modulus().value() == modulus) return table;
    }
    return nullptr;
  }

  void drop_oldest() {
    constexpr Size most_tables = 64, most_bytes = Size{128} << 20;
    Size kept = 1;
    for (Size bytes = recent_[0]->bytes(); kept < std::min(most_tables, recent_.size()); ++kept) {
      if (bytes += recent_[kept]->bytes(); bytes > most_bytes) break;
    }
    recent_.resize(kept);
  }

  std::array<std::atomic<const Table*>, 256> firsts_{};
  ForkSafeMutex mutex_;
  std::vector<std::shared_ptr<const Table>> recent_;  // most recently used first
};

}  // namespace

template <class W>
Size longest_transform(std::uint64_t modulus) {
  constexpr std::uint64_t limit = std::is_same_v<W, Word> ? modulus_limit : wide_modulus_limit;
  if (modulus < 5 || modulus >= limit || modulus % 4 != 1) return 0;
  const auto table =
      TableCache<W>::shared().get(static_cast<typename ModulusOf<W>::Residue>(modulus), 1);
  const Size length = table->kernels().most_leaf << table->generator().log_order;
  return length >= least_length ? length : 0;
}

template <class W>
auto RootTableOf<W>::get(Residue modulus, Size length) -> std::shared_ptr<const RootTableOf> {
  return TableCache<W>::shared().get(modulus, std::bit_ceil(length));
}

template <class W>
RootTableOf<W>::RootTableOf(Residue modulus, Generator generator, Size length)
    : modulus_(modulus), generator_(generator), length_(length), kernels_(kernels_for<W>(modulus)) {
  const Size order = Size{1} << generator.log_order;
  if (length > kernels_.most_leaf * order) {
    throw std::length_error("the modulus has no transform of this length");
  }
  const Size leaf =
      length <= kernels_.least_leaf * order ? kernels_.least_leaf : kernels_.most_leaf;
  const Size count = std::max<Size>(length / (2 * leaf), 1);
  roots_ = zero_vector<TwiddleOf<W>>(2 + count);
  TwiddleOf<W>* const roots = &roots_[2];
  // Entry j is the root to the power of j's bits reversed, so a longer table extends a shorter.
  roots[0] = modulus_.twiddle(1);
  for (Size known = 1; known < count; known *= 2) {
    const Residue step = modulus_.power(generator.root, order / (4 * known));
    for (Size j = 0; j < known; ++j) {
      roots[known + j] = modulus_.twiddle(modulus_.multiply(step, modulus_.residue_of(roots[j])));
    }
  }
  roots[-1] = modulus_.twiddle(modulus - 1);
  roots[-2] = roots[count > 1 ? 1 : 0];

  if constexpr (std::is_same_v<W, Word>) {
    field_ = {modulus, inverse_mod_2_32(modulus), roots, leaf};
  } else {
    field_ = {static_cast<double>(modulus), 1 / static_cast<double>(modulus), roots, leaf};
  }
}

template Size longest_transform<Word>(std::uint64_t);
template Size longest_transform<double>(std::uint64_t);
template class RootTableOf<Word>;
template class RootTableOf<double>;

}  // namespace fftcore::detail::ntt
