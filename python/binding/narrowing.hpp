#pragma once

// Signed 64-bit integers to the library's 32-bit residues, and back.

#include <cstdint>
#include <span>

namespace fftcore::python {

/// out[i] ≡ values[i]. Values that fit 32 bits are not reduced.
void narrow(std::span<const std::int64_t> values, std::uint32_t modulus, std::uint32_t* out);

/// `words` may lie within `out`, if they start no earlier than its middle.
void widen(const std::uint32_t* words, std::span<std::int64_t> out);

}  // namespace fftcore::python
