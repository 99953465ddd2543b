#pragma once

#include "platform/rounding.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {

/// What a public call runs under, on its workers too: the default rounding, and the options' stop
/// token. Each call that takes options opens a scope on them first.
class CallScope {
 public:
  template <class Options>
  explicit CallScope(const Options& options) : stop_(options.stop) {}

 private:
  StopScope stop_;
  DefaultRounding rounding_;
};

}  // namespace fftcore::detail
