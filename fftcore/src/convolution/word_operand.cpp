#include "convolution/word_operand.hpp"

#include <algorithm>
#include <limits>
#include <type_traits>

#include "platform/parallel.hpp"
#include "transform/ntt/kernels.hpp"

namespace fftcore::detail {
namespace {

constexpr std::size_t plane_grain = std::size_t{1} << 16;

template <class T>
std::uint64_t magnitude(T value) {
  const auto bits = static_cast<std::uint64_t>(value);
  if constexpr (std::is_signed_v<T>) return value < 0 ? -bits : bits;
  return bits;
}

}  // namespace

WordOperand::WordOperand(Values values) : values_(values) {
  std::visit(
      [this]<class T>(std::span<const T> list) {
        T least = 0, greatest = 0;
        __uint128_t total = 0;
        for (std::size_t begin = 0; begin < list.size(); begin += plane_grain) {
          // Narrow sums let the compiler vectorise the loop.
          std::conditional_t<sizeof(T) == 4, std::uint64_t, __uint128_t> part = 0;
          for (const T value : list.subspan(begin, std::min(plane_grain, list.size() - begin))) {
            least = std::min(least, value);
            greatest = std::max(greatest, value);
            part += magnitude(value);
          }
          total += part;
        }
        floor_ = static_cast<std::int64_t>(least);
        span_ = magnitude(greatest) + magnitude(least);
        largest_ = static_cast<double>(std::max(magnitude(greatest), magnitude(least)));
        total_ = static_cast<double>(total);
      },
      values_);
}

std::size_t WordOperand::size() const {
  return std::visit([](auto list) { return list.size(); }, values_);
}

bool WordOperand::same_as(const WordOperand& other) const {
  return values_.index() == other.values_.index() &&
         std::visit(
             [&](auto list) { return same_span(list, std::get<decltype(list)>(other.values_)); },
             values_);
}

WordPlanes::WordPlanes(const WordOperand& operand, unsigned threads)
    : floor_(operand.floor()), threads_(threads) {
  if (const Words* words = std::get_if<Words>(&operand.values())) {
    low_ = *words;
    return;
  }
  const std::size_t size = operand.size();
  low_memory_ = Scratch<std::uint32_t>(size);
  low_ = low_memory_.span();
  const bool wide = operand.span() > std::numeric_limits<std::uint32_t>::max();
  if (wide) high_ = Scratch<std::uint32_t>(size);
  // The signed and unsigned forms of a type may alias, and their difference wraps alike.
  const auto* values =
      std::visit([](auto list) { return reinterpret_cast<const std::uint64_t*>(list.data()); },
                 operand.values());
  parallel_ranges(size, plane_grain, threads, [&](std::size_t begin, std::size_t end) {
    const auto floor = static_cast<std::uint64_t>(floor_);
    std::transform(values + begin, values + end, &low_memory_[begin],
                   [floor](std::uint64_t x) { return static_cast<std::uint32_t>(x - floor); });
    if (!wide) return;
    std::transform(values + begin, values + end, &high_[begin], [floor](std::uint64_t x) {
      return static_cast<std::uint32_t>((x - floor) >> 32);
    });
  });
}

Words WordPlanes::residues(const ntt::WordModulus& modulus) {
  const bool wide = high_.size() > 0;
  if (floor_ == 0 && !wide) return low_;
  if (residues_.size() == 0) residues_ = Scratch<std::uint32_t>(low_.size());
  const ntt::Word offset = modulus.negate(modulus.reduce(magnitude(floor_)));
  parallel_ranges(low_.size(), plane_grain, threads_, [&](std::size_t begin, std::size_t end) {
    const ntt::Term terms[] = {
        {&low_[begin], modulus.twiddle(modulus.reduce(1))},
        {wide ? &high_[begin] : nullptr, modulus.twiddle(modulus.reduce(std::uint64_t{1} << 32))}};
    ntt::kernels().combine(&residues_[begin], end - begin, terms, wide ? 2 : 1, offset,
                           modulus.value());
  });
  return residues_.span();
}

}  // namespace fftcore::detail
