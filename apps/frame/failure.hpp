#pragma once

// The one way to fail: throw, and main() prints `program: file:line:column: cause` and
// exits with 2. Any std::exception will do; Error adds the place.

#include <string>
#include <string_view>

#include "text/error.hpp"

namespace fftcore::app {

using namespace formats;

/// An operand like `-z` that was no value either. run_words() says where the options are listed.
class UnknownOption : public Error {
 public:
  explicit UnknownOption(std::string_view word);
};
bool looks_like_option(std::string_view operand);

/// Prints `program: message` on standard error as one line, with control characters escaped.
void report(std::string_view message);

/// Names the program in messages, and makes the failures that no handler can catch, as in GMP's
/// allocator, end in one line and exit 2 as well. Keeps a closed descriptor 0, 1 or 2 from being
/// given to a file.
void guard_failures(std::string_view program);

/// Makes it an error that names the file, rather than SIGBUS, if it shrinks under its mapping.
void guard_mapping(std::string_view pages, const std::string& file);

/// Reports the exception that is being handled, and returns the exit status for it.
int report_current_exception() noexcept;

}  // namespace fftcore::app
