#pragma once

#include <cstdint>

namespace fftcore::app {

/// The bytes that this process can still allocate: the least of what `ulimit -v` and `ulimit -d`,
/// its control groups and the machine's free memory leave.
std::uint64_t available_memory();

/// The bytes that `ulimit -v` and `ulimit -d` leave.
std::uint64_t room_under_ulimits();

}  // namespace fftcore::app
