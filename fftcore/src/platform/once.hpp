#pragma once

#include <atomic>
#include <memory>

namespace fftcore::detail {

/// What make() returns, kept for good: one value for each lambda in the source. Unlike a local
/// static, it has no guard that a fork could leave locked, and no destructor that exit could run
/// under another thread. Threads that come first together each make it, and all get one of those.
template <class Make>
auto& made_once(Make make) {
  using Value = decltype(make());
  static constinit std::atomic<Value*> kept = nullptr;
  Value* value = kept;
  if (value != nullptr) return *value;
  std::unique_ptr<Value> made(new Value(make()));  // NOLINT(modernize-make-unique): it may not move
  return kept.compare_exchange_strong(value, made.get()) ? *made.release() : *value;
}

}  // namespace fftcore::detail
