#pragma once

#include "platform/rounding.hpp"

namespace fftcore::detail {

/// What a public call runs under. Each one that takes options opens a scope on them first.
class CallScope {
 public:
  template <class Options>
  explicit CallScope(const Options& /*options*/) {}

 private:
  DefaultRounding rounding_;
};

}  // namespace fftcore::detail
