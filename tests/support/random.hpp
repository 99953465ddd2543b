#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <random>
#include <vector>

namespace fftcore::testing {

using Random = std::mt19937_64;

/// FFTCORE_TEST_SEED picks another run.
inline std::uint64_t test_seed() {
  const char* seed = std::getenv("FFTCORE_TEST_SEED");
  return seed != nullptr ? std::strtoull(seed, nullptr, 10) : 1;
}

/// The generator of every property test.
inline Random seeded_random() { return Random(test_seed()); }

/// Uniform in [low, high].
template <class T>
T random_between(Random& random, T low, T high) {
  return std::uniform_int_distribution<T>(low, high)(random);
}

template <class T>
std::vector<T> random_values(Random& random, std::size_t count,
                             T low = std::numeric_limits<T>::min(),
                             T high = std::numeric_limits<T>::max()) {
  std::vector<T> values(count);
  for (T& value : values) value = random_between(random, low, high);
  return values;
}

}  // namespace fftcore::testing
