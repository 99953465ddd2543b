#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace fftcore::formats {

/// Lines and columns count from 1; 0 leaves one out.
struct Location {
  std::string file{};
  std::size_t line = 0;
  std::size_t column = 0;
};

/// `file:line:column`.
std::string to_string(const Location& where);

/// Input that is refused. what() is `file:line:column: cause`.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& cause) : Error({}, cause) {}
  Error(const Location& where, const std::string& cause);

  const Location& where() const { return where_; }
  const std::string& cause() const { return cause_; }

 private:
  Location where_;
  std::string cause_;
};

}  // namespace fftcore::formats
