// --timeout, and the caller's request to stop.

#include <algorithm>

#include "numtheory/commands.hpp"

namespace fftcore::app {

std::optional<std::chrono::duration<double>> timeout_of(const Arguments& arguments) {
  const std::optional<std::string> text = arguments.value("timeout");
  if (!text) return std::nullopt;
  const mpq_class seconds = parse_rational(*text, "--timeout", process_context());
  if (seconds <= 0) throw Error("--timeout must be above 0 seconds");
  return std::chrono::duration<double>(std::min(seconds, mpq_class(1e12)).get_d());
}

void within_limits(std::optional<std::chrono::duration<double>> timeout,
                   const std::function<void()>& work) {
  const auto timed = [&] { timeout ? with_timeout(*timeout, work) : work(); };
  const std::stop_token* stop = process_context().stop;
  try {
    stop != nullptr ? with_stop(*stop, timed) : timed();
  } catch (const TimedOut&) {
    throw Error("out of time; allow more with --timeout");
  }
}

}  // namespace fftcore::app
