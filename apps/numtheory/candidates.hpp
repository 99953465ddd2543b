#pragma once

// The numbers that isprime and factor are asked about.

#include <functional>

#include <fftcore/integer_list.hpp>

#include "frame/program.hpp"

namespace fftcore::app {

/// Calls `visit` on the numbers of the operands, or of standard input if there are none. Operands
/// come as one batch. Plain numbers on standard input come as they arrive, so it may be endless.
void for_each_batch(const Arguments& arguments,
                    const std::function<void(const IntegerList&)>& visit);

}  // namespace fftcore::app
