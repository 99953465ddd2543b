#pragma once

namespace fftcore::detail {

/// A reference to something that can be called, for a parameter. Unlike std::function it never
/// allocates.
template <class... Arguments>
class Callback {
 public:
  template <class Function>
  Callback(const Function& function)
      : function_(&function), call_([](const void* callee, Arguments... arguments) {
          (*static_cast<const Function*>(callee))(arguments...);
        }) {}

  void operator()(Arguments... arguments) const { call_(function_, arguments...); }

 private:
  const void* function_;
  void (*call_)(const void*, Arguments...);
};

}  // namespace fftcore::detail
