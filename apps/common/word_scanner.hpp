#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace fftcore::app {

/// The clean case, at memory speed: integers of up to 18 digits, with no plus sign or leading
/// zero, between spaces and line ends. Any other text gives nothing, and is for the full reader.
std::optional<std::vector<std::int64_t>> scan_words(std::string_view text);

}  // namespace fftcore::app
