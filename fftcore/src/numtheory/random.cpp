#include "numtheory/random.hpp"

#include <sys/random.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <fftcore/numtheory.hpp>

#include "numtheory/primality.hpp"
#include "numtheory/sieve.hpp"
#include "numtheory/word.hpp"

namespace fftcore {
namespace detail {
namespace {

void fill_from_system(std::span<std::uint64_t> words) {
  constexpr std::size_t most_at_once = 256 / sizeof(std::uint64_t);
  for (std::size_t first = 0; first < words.size(); first += most_at_once) {
    const auto part = words.subspan(first, std::min(most_at_once, words.size() - first));
    if (getentropy(part.data(), part.size_bytes()) != 0) {
      throw std::system_error(errno, std::generic_category(), "cannot get random bytes");
    }
  }
}

/// Marks each i < count for which start + 2i has an odd prime factor up to `limit`.
std::vector<bool> sieve_odd_numbers(const mpz_class& start, std::size_t count,
                                    std::uint32_t limit) {
  std::vector<bool> composite(count);
  const Deadline deadline;
  const ProductWatch watch(deadline, start);
  for_each_odd_prime(limit, [&](std::uint64_t prime) {
    watch.check();
    const std::uint64_t gap = mpz_cdiv_ui(start.get_mpz_t(), prime);
    for (std::uint64_t i = (gap % 2 == 0 ? gap : gap + prime) / 2; i < count; i += prime) {
      composite[i] = true;
    }
  });
  return composite;
}

}  // namespace

mpz_class RandomIntegers::bits(std::size_t count) {
  std::vector<std::uint64_t> words((count + 63) / 64);
  if (seeded_) {
    for (std::uint64_t& word : words) word = (*seeded_)();
  } else {
    fill_from_system(words);
  }
  mpz_class value;
  mpz_import(value.get_mpz_t(), words.size(), -1, sizeof(std::uint64_t), 0, 0, words.data());
  mpz_fdiv_r_2exp(value.get_mpz_t(), value.get_mpz_t(), count);
  return value;
}

mpz_class RandomIntegers::between(const mpz_class& low, const mpz_class& high) {
  const mpz_class width = high - low;
  while (true) {
    const mpz_class offset = bits(bit_length(width));
    if (offset <= width) return low + offset;
  }
}

mpz_class RandomIntegers::prime_between(const mpz_class& low, const mpz_class& high) {
  while (fits_word(low)) {
    mpz_class candidate = between(low, high);
    if (is_probable_prime(candidate, *this)) return candidate;
  }
  // A test costs about b³ and one more sieving prime b, so the sieve deepens with the length b.
  // The window holds about six primes.
  const std::size_t length = bit_length(high);
  const auto limit =
      static_cast<std::uint32_t>(std::min<std::size_t>(length * length / 8, 1 << 26));
  while (true) {
    const mpz_class start = between(low, high) | 1;
    const std::vector<bool> composite = sieve_odd_numbers(start, 2 * length, limit);
    for (std::size_t i = 0; i < composite.size(); ++i) {
      if (composite[i]) continue;
      Deadline().check();
      mpz_class candidate = start + 2 * i;
      if (candidate <= high && is_probable_prime(candidate, *this)) return candidate;
    }
  }
}

}  // namespace detail

mpz_class random_prime(unsigned bits, std::optional<std::uint64_t> seed) {
  if (bits < 2) throw std::invalid_argument("a prime has at least 2 bits");
  const mpz_class low = mpz_class(1) << (bits - 1);
  return detail::RandomIntegers(seed).prime_between(low, 2 * low - 1);
}

}  // namespace fftcore
