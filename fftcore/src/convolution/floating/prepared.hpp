#pragma once

#include <memory>
#include <span>

#include "convolution/prepared.hpp"

namespace fftcore::detail {

/// Copies a non-empty kernel of floats, doubles or their complex numbers. It is transformed when an
/// operand first asks for a length, and the latest few transforms are kept.
template <class T>
std::unique_ptr<PreparedKernel<T>> prepare_floating(std::span<const T> kernel);

}  // namespace fftcore::detail
