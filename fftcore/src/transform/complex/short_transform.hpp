#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "platform/scratch.hpp"
#include "transform/complex/four_step.hpp"

namespace fftcore::detail {

/// The transform of a length that stays near the L1 cache, where each pass counts: by decimation in
/// time, with a whole table of twiddles. The first pass reads the caller's numbers and the last
/// writes them, so none only copies, reorders or transposes.
class ShortTransform {
 public:
  /// Null unless the length is 8 times a product of twos, threes and fives, and short enough. Plans
  /// are few and small, so they are kept for good, and finding one takes no lock.
  static const ShortTransform* of_length(std::size_t length) {
    if (length % 8 != 0 || length > longest) return nullptr;
    const ShortTransform* kept = plans[length / 8].load(std::memory_order_acquire);
    return kept != nullptr ? kept : make_plan(length);
  }

  /// 8 times the product of the radices, which are in the order of their passes.
  explicit ShortTransform(const std::vector<std::size_t>& radices);

  void transform(Complex* values, const FftCall& call) const {
    if (whole_ == nullptr) return pass_by_pass(values, call);
    whole_(values, positions_.data(), twiddles_.data(), call.negative_sign, call.scale);
  }

 private:
  struct Level {
    JoiningKernels kernels;
    JoiningPass pass;
    Scratch<double> twiddles;
    std::vector<Complex> roots;
  };

  static constexpr std::size_t longest = 8192;
  static inline constinit std::array<std::atomic<const ShortTransform*>, longest / 8 + 1> plans{};

  static const ShortTransform* make_plan(std::size_t length);
  void add_level(std::size_t radix, std::size_t joined_length);
  void pass_by_pass(Complex* values, const FftCall& call) const;
  void run(Complex* values, const FftCall& call, double* packs) const;

  const ShortKernels& kernels_;
  WholeKernel* whole_;
  /// The last level joins this many parts, each of which the others make in turn.
  std::size_t parts_;
  std::vector<Level> levels_;
  std::vector<const double*> twiddles_;
  std::vector<std::uint32_t> positions_;
};

}  // namespace fftcore::detail
