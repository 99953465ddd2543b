// fftcore._core. The package checks and shapes its arguments; see python/fftcore/_core.pyi.

#define FFTCORE_IMPORTS_NUMPY
#include "binding/calls.hpp"
#include "binding/values.hpp"

NB_MODULE(_core, module) {
  using namespace fftcore::python;
  if (_import_array() < 0) throw nb::python_error();
  // A daemon thread may still hold an object when the interpreter exits.
  nb::set_leak_warnings(false);
  translate_failures();
  module.attr("version") = FFTCORE_VERSION;
  bind_arrays(module);
  bind_exact_calls(module);
  bind_commands(module);
  bind_search(module);
}
