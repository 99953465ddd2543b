#pragma once

// Python's values to the library's, and back. Every function here needs the GIL.

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <gmpxx.h>
#include <nanobind/nanobind.h>

#include <fftcore/integer_list.hpp>

#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#define PY_ARRAY_UNIQUE_SYMBOL fftcore_numpy
#ifndef FFTCORE_IMPORTS_NUMPY
#define NO_IMPORT_ARRAY
#endif
// NumPy's own calls cost a tenth of the buffer protocol's, which is most of a small product.
#include <numpy/arrayobject.h>

static_assert(NPY_ABI_VERSION >= 0x02000000, "only NumPy 2's headers serve both NumPy 1 and 2");

namespace fftcore::python {

namespace nb = nanobind;

/// Takes the result of a call of Python's, and throws if that failed.
nb::object checked(PyObject* result);

nb::object to_str(std::string_view utf8, const char* errors);
nb::bytes to_bytes(std::string_view bytes);
/// A str in UTF-8, or bytes. It lasts as long as they do.
std::string_view text_of(nb::handle text);
std::vector<std::string> words_of(nb::handle words);

mpz_class to_integer(nb::handle value);
nb::object to_int(mpz_srcptr value);

/// From a contiguous array of int64, or a list of ints.
IntegerList to_integers(nb::handle values);
/// An array of int64 if all are words, and else a list of ints.
nb::object to_ints(const IntegerList& values);

inline PyArrayObject* array_of(nb::handle array) {
  return reinterpret_cast<PyArrayObject*>(array.ptr());
}

/// Of an array that the package has made contiguous.
template <class T>
std::span<T> elements_of(nb::handle array) {
  if (!PyArray_Check(array.ptr()) || !PyArray_ISCARRAY_RO(array_of(array)) ||
      PyArray_ITEMSIZE(array_of(array)) != sizeof(T)) {
    throw nb::type_error("expected a contiguous array");
  }
  return {static_cast<T*>(PyArray_DATA(array_of(array))),
          static_cast<std::size_t>(PyArray_SIZE(array_of(array)))};
}

nb::object new_array(int type, std::span<const std::size_t> shape);

template <class T>
nb::object to_array(int type, std::span<const T> values) {
  const std::size_t size = values.size();
  nb::object array = new_array(type, {&size, 1});
  std::ranges::copy(values, elements_of<T>(array).begin());
  return array;
}

}  // namespace fftcore::python
