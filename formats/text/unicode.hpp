#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace fftcore::formats {

/// What NFC may do to a character.
enum class Composing : std::uint8_t {
  stable = 1,  ///< nothing, unless a mark follows
  unstable,    ///< replace it
  mark,        ///< move it, or join it to what precedes
};

Composing composing_of(char32_t character);

/// The NFC of valid UTF-8. Quadratic in the number of marks in a row.
std::string composed(std::string_view text);

/// Unicode's simple case folding.
char32_t folded(char32_t character);

/// Whether a character beyond ASCII is white space.
bool is_wide_space(char32_t character);

}  // namespace fftcore::formats
