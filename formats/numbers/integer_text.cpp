#include "numbers/integer_text.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "numbers/word_text.hpp"
#include "text/digits.hpp"

namespace fftcore::formats {
namespace {

/// GMP's conversion costs more to start, and less for each limb.
constexpr std::size_t most_short_limbs = 8;
constexpr std::size_t short_room = 20 * most_short_limbs + integer_room;

/// Divides the limbs by 10^16 and returns the remainder, by Möller and Granlund's reciprocal.
std::uint64_t take_sixteen_digits(std::span<mp_limb_t> limbs) {
  constexpr int shift = 10;
  constexpr std::uint64_t divisor = std::uint64_t{ten_to_the_8} * ten_to_the_8 << shift;
  constexpr auto reciprocal = static_cast<std::uint64_t>(~__uint128_t{0} / divisor);
  std::uint64_t rest = 0;
  for (std::size_t i = limbs.size(); i-- > 0;) {
    const __uint128_t value = (__uint128_t{rest} << 64) + (__uint128_t{limbs[i]} << shift);
    const __uint128_t estimate = (value >> 64) * reciprocal + value;
    std::uint64_t quotient = static_cast<std::uint64_t>(estimate >> 64) + 1;
    rest = static_cast<std::uint64_t>(value) - quotient * divisor;
    const std::uint64_t excess = rest > static_cast<std::uint64_t>(estimate) ? 1 : 0;
    quotient -= excess, rest += divisor & -excess;
    if (rest >= divisor) [[unlikely]]
      ++quotient, rest -= divisor;
    limbs[i] = quotient;
  }
  return rest >> shift;
}

char* format_short(char* out, mpz_srcptr value) {
  std::array<mp_limb_t, most_short_limbs> limbs;
  std::array<std::uint64_t, 2 * most_short_limbs> groups;
  std::size_t size = mpz_size(value), count = 0;
  for (std::size_t i = 0; i < most_short_limbs && i < size; ++i)
    limbs[i] = mpz_getlimbn(value, static_cast<mp_size_t>(i));
  for (; size > 1; size -= limbs[size - 1] == 0 ? 1 : 0) {
    groups[count++] = take_sixteen_digits({limbs.data(), size});
  }
  *out = '-';
  out = format_integer(out + (mpz_sgn(value) < 0 ? 1 : 0), std::uint64_t{limbs[0]});
  while (count-- > 0) {
    out = format_eight_digits(out, groups[count] / ten_to_the_8);
    out = format_eight_digits(out, groups[count] % ten_to_the_8);
  }
  return out;
}

void write_words(Sink& output, std::span<const std::int64_t> values, char separator) {
  constexpr std::size_t batch = 512;
  while (!values.empty()) {
    const std::size_t count = std::min(batch, values.size());
    char* out = output.reserve((count + 1) * integer_room);
    out = format_words(out, values.first(count), separator);
    values = values.subspan(count);
    output.advance(values.empty() ? out - 1 : out);
  }
}

}  // namespace

void write_integers(Sink& output, const IntegerList& values, std::size_t first, std::size_t count,
                    char separator) {
  if (values.all_words())
    return write_words(output, values.words().subspan(first, count), separator);
  for (std::size_t i = first; i < first + count; ++i) {
    char* out = output.reserve(short_room);
    if (i > first) *out++ = separator;
    if (values.is_word(i)) {
      output.advance(format_integer(out, values.word(i)));
    } else if (const IntegerList::View value = values.view(i);
               mpz_size(value.get_mpz_t()) <= most_short_limbs) {
      output.advance(format_short(out, value.get_mpz_t()));
    } else {
      output.advance(out);
      output << mpz_class(value.get_mpz_t()).get_str();
    }
  }
}

}  // namespace fftcore::formats
