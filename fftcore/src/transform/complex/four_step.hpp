#pragma once

#include <cstddef>
#include <vector>

#include "platform/scratch.hpp"
#include "transform/complex/lane_transform.hpp"

namespace fftcore::detail {

struct FftCall {
  bool negative_sign;
  /// Multiplies the result.
  double scale;
  unsigned threads;
};

/// The transform of a length whose prime factors are all radices, seen as a matrix: transform the
/// columns, multiply by twiddles, transpose, and transform the columns again. A lane holds a
/// column, so the butterflies never shuffle, and a panel of columns stays in the cache.
class FourStep {
 public:
  static bool supports(std::size_t length);

  explicit FourStep(std::size_t length) : FourStep(length, cheapest_row_count(length)) {}

  std::size_t length() const { return first_.length() * second_.length(); }
  std::size_t bytes() const;

  void transform(Complex* values, const FftCall& call) const;

 private:
  static std::size_t cheapest_row_count(std::size_t length);
  FourStep(std::size_t length, std::size_t rows);

  struct Workspace {
    double* transposed;
    double* panel;
  };
  /// The columns [begin, end) of the matrix, and then those of its transpose.
  void first_half(const Complex* values, std::size_t begin, std::size_t end, bool swapped,
                  const Workspace& memory) const;
  void second_half(double* transposed, std::size_t begin, std::size_t end, const FftCall& call,
                   Complex* values) const;

  const ComplexKernels& kernels_;
  LaneTransform first_;
  LaneTransform second_;
  // The columns in a panel of each half.
  std::size_t first_width_;
  std::size_t second_width_;
  // A stride is the doubles from one array of packs to the next.
  std::size_t transposed_stride_;
  std::size_t transposed_doubles_;
  std::size_t panel_stride_;
  std::size_t panel_doubles_;
  // What Tiles points to: a slot is a result of the first transform, padded to whole tiles.
  std::vector<std::size_t> slot_positions_;
  Scratch<double> lane_twiddles_;
  std::vector<Complex> common_twiddles_;
  std::vector<std::size_t> second_positions_;
};

}  // namespace fftcore::detail
