#pragma once

// Lists of word-sized integers to and from decimal text, on the processor's vector instructions.

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "text/context.hpp"

namespace fftcore::formats {

/// The clean case: integers of up to 18 digits, with no plus sign or leading zero, between spaces
/// and line ends. With `commas`, a comma may follow each. Any other text gives nothing, and is for
/// the full reader.
std::optional<std::vector<std::int64_t>> scan_words(std::string_view text, const Context& context,
                                                    bool commas = false);

/// Writes each value and `separator` after it, and returns the end. `out` needs integer_room bytes
/// for each value and one more.
char* format_words(char* out, std::span<const std::int64_t> values, char separator);
char* format_words(char* out, std::span<const std::uint32_t> values, char separator);

}  // namespace fftcore::formats
