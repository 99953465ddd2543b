#pragma once

// Included before every file that is compiled for the page. It makes up for the differences between
// Emscripten's C++ library and GCC's, so that no other file needs to know of them.

#include <__config>

// The iterators of an array and a string_view are pointers.
#undef _LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY
#undef _LIBCPP_ABI_USE_WRAP_ITER_IN_STD_STRING_VIEW

// A 64-bit word is a `long`, as GMP's limbs and operators are.
using int64_t = long;
using uint64_t = unsigned long;
#define __DEFINED_int64_t
#define __DEFINED_uint64_t

// Boost 1.74 would derive from std::unary_function.
#define BOOST_NO_CXX98_FUNCTION_BASE

#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <string>

#if _LIBCPP_VERSION < 200000
namespace std {

inline from_chars_result from_chars(const char* first, const char* last, double& value) {
  const string text(first, last);
  // strtod() would also take a space, a plus sign and hexadecimal.
  const string number = text.substr(0, text.find_first_of("xX \t\n\v\f\r"));
  char* end = nullptr;
  errno = 0;
  const double read = strtod(number.c_str(), &end);
  if (end == number.c_str() || number[0] == '+') return {first, errc::invalid_argument};
  const char* const after = first + (end - number.c_str());
  if (errno == ERANGE && (read == 0 || isinf(read))) return {after, errc::result_out_of_range};
  value = read;
  return {after, errc{}};
}

}  // namespace std
#endif
