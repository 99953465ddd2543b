#pragma once

#include <cstddef>

#include <fftcore/integer_list.hpp>

#include "streams/sink.hpp"

namespace fftcore::formats {

/// Writes values[first], …, values[first + count − 1] in decimal, with `separator` between them.
void write_integers(Sink& output, const IntegerList& values, std::size_t first, std::size_t count,
                    char separator);

}  // namespace fftcore::formats
