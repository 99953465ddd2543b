#pragma once

#include "text/error.hpp"

namespace fftcore::formats {

/// What Context::require_memory() throws, for a door that tells it from bad input.
class Shortage : public Error {
 public:
  using Error::Error;
};

}  // namespace fftcore::formats
