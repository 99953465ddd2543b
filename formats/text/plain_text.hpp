#pragma once

#include "text/source.hpp"

namespace fftcore::formats {

/// Stands for a no-break or thin space where it may group the digits of one number.
inline constexpr char digit_group_space = '~';

/// The source in UTF-8 with \n line ends, and with the ASCII form of every digit, sign, bracket and
/// space that has one. Invisible marks are dropped; the lines and columns of all else are kept.
/// UTF-16 and UTF-32 are recognised, and bytes that are not UTF-8 count as Windows-1252.
/// Text that is plain already is not copied.
Source plain_text(const Source& source);

}  // namespace fftcore::formats
