#include "transform/ntt/roots.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

#include "platform/mutex.hpp"
#include "platform/scratch.hpp"
#include "transform/ntt/kernels.hpp"

namespace fftcore::detail::ntt {
namespace {

struct KnownModulus {
  Word modulus = 0;
  Word root = 1;
  int log_order = 0;
  std::shared_ptr<const RootTable> table;
};

/// Finds a root whose order is a large power of two: the largest, if the modulus is prime, because
/// each prime below 2^30 has a quadratic non-residue below 100.
KnownModulus examine(Word modulus) {
  const WordModulus m(modulus);
  const int most = std::countr_zero(modulus - 1);
  KnownModulus known;
  known.modulus = modulus;
  for (Word base = 2; base < 100 && known.log_order < most; ++base) {
    const Word root = m.power(base, (modulus - 1) >> most);
    int log_order = 1;
    for (Word power = root; log_order <= most && power != modulus - 1; ++log_order) {
      power = m.multiply(power, power);
    }
    if (log_order <= most && log_order > known.log_order) {
      known.root = root;
      known.log_order = log_order;
    }
  }
  return known;
}

/// Calls `use` on the cache's entry for a modulus, under its lock.
template <class Use>
auto with_known(Word modulus, Use use) {
  constexpr std::size_t most_moduli = 12;
  static constinit ForkSafeMutex mutex;
  const std::lock_guard lock(mutex);
  static std::vector<KnownModulus> cache;  // most recently used first
  auto found = std::ranges::find(cache, modulus, &KnownModulus::modulus);
  if (found == cache.end()) {
    if (cache.size() == most_moduli) cache.pop_back();
    found = cache.insert(cache.end(), examine(modulus));
  }
  std::rotate(cache.begin(), found, found + 1);
  return use(cache.front());
}

/// Entry j is the root to the power of j's bits reversed, so a longer table extends a shorter.
std::vector<Twiddle> bit_reversed_powers(const WordModulus& m, Word root, int log_order,
                                         Size count) {
  std::vector<Twiddle> table = zero_vector<Twiddle>(count);
  table[0] = m.twiddle(1);
  for (Size known = 1; known < count; known *= 2) {
    const Word step = m.power(root, (Size{1} << log_order) / (4 * known));
    for (Size j = 0; j < known; ++j) table[known + j] = m.twiddle(m.multiply(table[j].value, step));
  }
  return table;
}

Word inverse_mod_2_32(Word odd) {
  Word inverse = odd;  // right to 3 bits, and each Newton step doubles that
  for (int step = 0; step < 4; ++step) inverse *= 2 - odd * inverse;
  return inverse;
}

}  // namespace

Size longest_transform(Word modulus) {
  if (modulus < 5 || modulus >= modulus_limit || modulus % 4 != 1) return 0;
  const Size length =
      leaf_size << with_known(modulus, [](const KnownModulus& known) { return known.log_order; });
  return length >= least_length ? length : 0;
}

std::shared_ptr<const RootTable> RootTable::get(Word modulus, Size length) {
  return with_known(modulus, [&](KnownModulus& known) {
    if (length > leaf_size << known.log_order) {
      throw std::length_error("the modulus has no transform of this length");
    }
    if (!known.table || known.table->length() < length) {
      known.table = std::make_shared<RootTable>(modulus, known.root, known.log_order,
                                                std::bit_ceil(std::max(length, least_length)));
    }
    return known.table;
  });
}

RootTable::RootTable(Word modulus, Word root, int log_order, Size length)
    : modulus_(modulus),
      roots_(bit_reversed_powers(modulus_, root, log_order, length / (2 * leaf_size))),
      inverse_roots_(bit_reversed_powers(modulus_, modulus_.power(root, (Size{1} << log_order) - 1),
                                         log_order, roots_.size())),
      field_{modulus, inverse_mod_2_32(modulus), roots_.data(), inverse_roots_.data()} {}

Word RootTable::product_scale(Size size) const {
  return modulus_.reduce((std::uint64_t{leaf_size} << 32) >> std::countr_zero(size));
}

}  // namespace fftcore::detail::ntt
