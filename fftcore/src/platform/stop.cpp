#include "platform/stop.hpp"

#include <fftcore/options.hpp>

namespace fftcore::detail {

thread_local constinit const std::stop_token* current_stop = nullptr;

void throw_stopped() { throw Stopped(); }

}  // namespace fftcore::detail
