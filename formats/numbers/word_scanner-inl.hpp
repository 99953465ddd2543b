// Finds the edges of the digit strings by bit masks first, and then converts each string without a
// branch on its length, so that no step waits for the one before. A part of word_text.cpp.

HWY_BEFORE_NAMESPACE();
namespace fftcore::formats::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t block_size = 64;
constexpr std::size_t chunk_size = 64 * block_size;
constexpr std::int32_t longest_word = 18;
// A string is loaded backwards from its end, with its sign.
constexpr std::size_t look_back = 24;

// One bit for each byte of a block.
struct BlockBits {
  std::uint64_t digits = 0;
  std::uint64_t minuses = 0;
  std::uint64_t zeros = 0;
  std::uint64_t spaces = 0;
  std::uint64_t commas = 0;
};

HWY_INLINE BlockBits classify(const char* block) {
  const hn::ScalableTag<std::int8_t> d;
  BlockBits bits;
  for (std::size_t at = 0; at < block_size; at += Lanes(d)) {
    const auto bytes = LoadU(d, reinterpret_cast<const std::int8_t*>(block) + at);
    const auto is = [&](char c) HWY_ATTR { return Eq(bytes, Set(d, static_cast<std::int8_t>(c))); };
    const auto bits_of = [&](auto mask) HWY_ATTR {
      std::uint64_t word = 0;
      StoreMaskBits(d, mask, reinterpret_cast<std::uint8_t*>(&word));
      return word << at;
    };
    bits.digits |= bits_of(And(Gt(bytes, Set(d, '0' - 1)), Lt(bytes, Set(d, '9' + 1))));
    bits.minuses |= bits_of(is('-'));
    bits.zeros |= bits_of(is('0'));
    bits.spaces |= bits_of(Or(is(' '), Or(is('\n'), is('\r'))));
    bits.commas |= bits_of(is(','));
  }
  return bits;
}

// Stores first + i for each set bit i, and up to 16 values of waste after them.
HWY_INLINE std::int32_t* store_places(std::uint64_t bits, std::size_t first, std::int32_t* out) {
#if HWY_TARGET == HWY_AVX3
  const hn::ScalableTag<std::int32_t> d;
  auto places = Add(Iota(d, 0), Set(d, static_cast<std::int32_t>(first)));
  for (std::size_t at = 0; at < block_size; at += Lanes(d), bits >>= Lanes(d)) {
    const std::uint64_t part = bits & ((std::uint64_t{1} << Lanes(d)) - 1);
    StoreU(CompressBits(places, reinterpret_cast<const std::uint8_t*>(&part)), d, out);
    out += std::popcount(part);
    places = Add(places, Set(d, static_cast<std::int32_t>(Lanes(d))));
  }
  return out;
#else
  // Eight at a time, since a branch for each would be mispredicted in every block.
  std::int32_t* const end = out + std::popcount(bits);
  for (; out < end; out += 8) {
    for (std::size_t i = 0; i < 8; ++i, bits &= bits - 1) {
      out[i] = static_cast<std::int32_t>(first) + std::countr_zero(bits);
    }
  }
  return end;
#endif
}

// The value of each lane's eight digits: neighbours merge into twos, fours and the eight.
HWY_INLINE auto gather_lanes(const std::uint8_t* digits) {
  const hn::ScalableTag<std::uint8_t> d8;
  const hn::ScalableTag<std::uint16_t> d16;
  const hn::ScalableTag<std::uint32_t> d32;
  const hn::ScalableTag<std::uint64_t> d64;
  const auto twos = hn::ShiftRight<8>(Mul(BitCast(d16, Load(d8, digits)), Set(d16, 10 << 8 | 1)));
  const auto fours = hn::ShiftRight<16>(Mul(BitCast(d32, twos), Set(d32, 100 << 16 | 1)));
  return Add(MulEven(fours, Set(d32, 10000)), hn::ShiftRight<32>(BitCast(d64, fours)));
}

// The value of the last 16 digits of each string, and up to a vector of waste after them.
HWY_INLINE void convert_tails(const char* chunk, const std::int32_t* edges, std::size_t count,
                              std::uint64_t* words) {
  static constexpr auto digit_masks = [] {
    std::array<std::uint8_t, 16 + longest_word> window{};
    std::fill(window.begin() + 16, window.end(), 0x0f);
    return window;
  }();
  const hn::Full128<std::uint8_t> slot;
  const hn::ScalableTag<std::uint32_t> d32;
  const hn::ScalableTag<std::uint64_t> d64;
  HWY_ALIGN std::array<std::uint8_t, 16 * (chunk_size / 2 + 2 * block_size)> slots;
#pragma GCC unroll 4
  for (std::size_t i = 0; i < count; ++i) {
    const auto* end = reinterpret_cast<const std::uint8_t*>(chunk) + edges[2 * i + 1];
    const auto mask = LoadU(slot, &digit_masks[edges[2 * i + 1] - edges[2 * i]]);
    Store(And(LoadU(slot, end - 16), mask), slot, &slots[16 * i]);
  }
  std::fill_n(&slots[16 * count], 16 * Lanes(d64), 0);
  for (std::size_t i = 0; i < count; i += Lanes(d64)) {
    const auto first = gather_lanes(&slots[16 * i]);
    const auto second = gather_lanes(&slots[16 * i + 8 * Lanes(d64)]);
    const auto high = BitCast(d32, ConcatEven(d64, second, first));
    StoreU(Add(MulEven(high, Set(d32, ten_to_the_8)), ConcatOdd(d64, second, first)), d64,
           words + i);
  }
}

class WordScanner {
 public:
  WordScanner(std::vector<std::int64_t>& values, bool commas)
      : values_(values), allowed_commas_(commas ? ~std::uint64_t{0} : 0) {}

  /// `size` is a multiple of block_size, and the look_back bytes before `chunk` are those before
  /// it in the text, or spaces.
  bool scan(const char* chunk, std::size_t size) {
    std::array<std::int32_t, chunk_size + block_size> edges;
    std::int32_t* end = edges.data();
    if (last_.digits >> 63 != 0) *end++ = unfinished_start_;
    BlockBits last = last_;
    std::uint64_t faults = 0;
    std::uint64_t minuses = has_unfinished_sign(chunk) ? 1 : 0;
    for (std::size_t at = 0; at < size; at += block_size) {
      BlockBits bits = classify(chunk + at);
      const std::uint64_t after_digit = bits.digits << 1 | last.digits >> 63;
      bits.zeros &= ~after_digit;
      bits.commas &= after_digit & allowed_commas_;
      faults |= ~(bits.digits | bits.minuses | bits.spaces | bits.commas) |
                ((bits.minuses << 1 | last.minuses >> 63) & ~bits.digits) |
                ((bits.zeros << 1 | last.zeros >> 63) & bits.digits) | (after_digit & bits.minuses);
      minuses |= bits.minuses;
      end = store_places(bits.digits ^ after_digit, at, end);
      last = bits;
    }
    last_ = last;
    const auto count = static_cast<std::size_t>(end - edges.data());
    if (count % 2 != 0) unfinished_start_ = end[-1] - static_cast<std::int32_t>(size);
    if (faults != 0 || unfinished_start_ < -longest_word) return false;
    return convert(chunk, edges.data(), count / 2, minuses != 0);
  }

 private:
  bool has_unfinished_sign(const char* chunk) const {
    return chunk[(last_.digits >> 63 != 0 ? unfinished_start_ : 0) - 1] == '-';
  }

  bool convert(const char* chunk, const std::int32_t* edges, std::size_t count, bool has_signs) {
    std::int32_t longest = 0;
    for (std::size_t i = 0; i < count; ++i) {
      longest = std::max(longest, edges[2 * i + 1] - edges[2 * i]);
    }
    if (longest > longest_word) return false;
    std::array<std::uint64_t, chunk_size / 2 + block_size> words;
    convert_tails(chunk, edges, count, words.data());
    for (std::size_t i = 0; longest > 16 && i < count; ++i) {
      std::uint64_t head = 0;
      for (auto at = edges[2 * i]; at < edges[2 * i + 1] - 16; ++at) {
        head = head * 10 + (chunk[at] - '0');
      }
      words[i] += head * ten_to_the_8 * ten_to_the_8;
    }
    for (std::size_t i = 0; has_signs && i < count; ++i) {
      const std::uint64_t negative = chunk[edges[2 * i] - 1] == '-' ? 1 : 0;
      words[i] = (words[i] ^ (0 - negative)) + negative;
    }
    const auto* first = reinterpret_cast<const std::int64_t*>(words.data());
    values_.insert(values_.end(), first, first + count);
    return true;
  }

  std::vector<std::int64_t>& values_;
  std::uint64_t allowed_commas_;
  BlockBits last_;
  std::int32_t unfinished_start_ = 0;
};

// The two ends of the text are scanned in a copy with spaces around it.
inline bool scan_padded(WordScanner& scanner, std::string_view text, std::size_t start) {
  std::array<char, look_back + chunk_size> copy;
  const std::size_t size = std::min(chunk_size, text.size() - start);
  const std::size_t padded = std::min(chunk_size, (size / block_size + 1) * block_size);
  const std::size_t before = std::min(start, look_back);
  std::fill_n(copy.begin(), look_back + padded, ' ');
  std::copy_n(text.data() + start - before, before + size, copy.data() + look_back - before);
  return scanner.scan(copy.data() + look_back, padded);
}

// Room for the whole list at the density of what has been read, so that it is not moved again.
inline void reserve_for_rest(std::vector<std::int64_t>& values, std::size_t read, std::size_t total,
                             const Context& context) {
  if (values.capacity() - values.size() > chunk_size / 2) return;
  const double expected = static_cast<double>(values.size()) / static_cast<double>(read) *
                          static_cast<double>(total - read);
  const auto count =
      values.size() + values.size() / 4 + chunk_size + static_cast<std::size_t>(1.05 * expected);
  std::vector<std::int64_t> larger = large_vector<std::int64_t>(count, "reading the list", context);
  larger.assign(values.begin(), values.end());
  values = std::move(larger);
}

inline std::optional<std::vector<std::int64_t>> scan(std::string_view text, const Context& context,
                                                     bool commas) {
  std::vector<std::int64_t> values;
  WordScanner scanner(values, commas);
  for (std::size_t start = 0; start <= text.size(); start += chunk_size) {
    if (start > 0) reserve_for_rest(values, start, text.size(), context);
    const bool is_inside = start > 0 && start + chunk_size <= text.size();
    if (!(is_inside ? scanner.scan(text.data() + start, chunk_size)
                    : scan_padded(scanner, text, start))) {
      return std::nullopt;
    }
  }
  return values;
}

}  // namespace fftcore::formats::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
