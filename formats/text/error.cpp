#include "text/error.hpp"

namespace fftcore::formats {

std::string to_string(const Location& where) {
  std::string text = where.file;
  if (where.line != 0) text += ':' + std::to_string(where.line);
  if (where.line != 0 && where.column != 0) text += ':' + std::to_string(where.column);
  return text;
}

Error::Error(const Location& where, const std::string& cause)
    : std::runtime_error(where.file.empty() ? cause : to_string(where) + ": " + cause),
      where_(where),
      cause_(cause) {}

}  // namespace fftcore::formats
