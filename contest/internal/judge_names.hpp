// The names under which examples/judge_io.hpp has the input and output.
#ifndef FFTCORE_JUDGE_IO_HPP
#define FFTCORE_JUDGE_IO_HPP

#include "../io.hpp"

namespace judge {

using fftcore::Input;
using fftcore::print;
using fftcore::print_line;

[[noreturn]] inline void fail(const char* cause) { Input::fail(cause); }

}  // namespace judge

#endif
