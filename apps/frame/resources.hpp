#pragma once

#include <cstdint>

#include "text/context.hpp"

namespace fftcore::app {

/// Makes the next 30 MB of the heap huge pages that are used again when they are freed. It costs
/// half a millisecond, and saves a run on some megabytes of input thousands of page faults.
void expect_large_allocations();

/// The cores that the affinity mask and the control groups allow; at least 1.
unsigned available_cores();

/// At most `wanted`, and no more than `ulimit -v` and `ulimit -d` leave room for.
unsigned affordable_threads(unsigned wanted);

/// Warnings and progress on standard error, and available_memory() as the budget.
const formats::Context& process_context();

}  // namespace fftcore::app
