#pragma once

#include <cstdint>
#include <string>

#include "common/output.hpp"
#include "segments/figure.hpp"

namespace fftcore::app {

std::uint64_t count_crossings(const Figure& figure, const Arguments& arguments);
void print_crossing_count(std::uint64_t count, bool json, Output& output);

/// Prints the crossings as they are found, since there may be more than memory holds, and returns
/// their number.
std::uint64_t list_crossings(const Figure& figure, const Arguments& arguments, Output& output);

/// The crossing that one of figure.sumset() stands for.
mpq_class crossing_at(const Figure& figure, __int128_t sum);

}  // namespace fftcore::app
