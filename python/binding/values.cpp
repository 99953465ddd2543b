#include "binding/values.hpp"

#include <climits>
#include <cstring>

namespace fftcore::python {
namespace {

nb::handle int_type() { return reinterpret_cast<PyObject*>(&PyLong_Type); }

void look_for_signals() {
  if (PyErr_CheckSignals() != 0) throw nb::python_error();
}

}  // namespace

nb::object checked(PyObject* result) {
  if (result == nullptr) throw nb::python_error();
  return nb::steal(result);
}

nb::object to_str(std::string_view utf8, const char* errors) {
  return checked(PyUnicode_DecodeUTF8(utf8.data(), std::ssize(utf8), errors));
}

nb::bytes to_bytes(std::string_view bytes) {
  return nb::borrow<nb::bytes>(checked(PyBytes_FromStringAndSize(bytes.data(), std::ssize(bytes))));
}

std::string_view text_of(nb::handle text) {
  if (nb::isinstance<nb::bytes>(text)) {
    const auto bytes = nb::borrow<nb::bytes>(text);
    return {bytes.c_str(), bytes.size()};
  }
  Py_ssize_t size = 0;
  const char* utf8 = PyUnicode_AsUTF8AndSize(text.ptr(), &size);
  if (utf8 == nullptr) throw nb::python_error();
  return {utf8, static_cast<std::size_t>(size)};
}

std::vector<std::string> words_of(nb::handle words) {
  std::vector<std::string> copies;
  for (const nb::handle word : words) copies.emplace_back(text_of(word));
  return copies;
}

mpz_class to_integer(nb::handle value) {
  int sign = 0;
  const long word = PyLong_AsLongAndOverflow(value.ptr(), &sign);
  if (sign == 0) {
    if (word == -1 && PyErr_Occurred() != nullptr) throw nb::python_error();
    return word;
  }
  const nb::object magnitude = checked(PyNumber_Absolute(value.ptr()));
  const auto limbs = (nb::cast<mp_size_t>(magnitude.attr("bit_length")()) + 63) / 64;
  if (limbs > INT_MAX / 2) throw std::overflow_error("an integer has more than 2^36 bits");
  const nb::object bytes = magnitude.attr("to_bytes")(8 * limbs, "little");
  static_assert(std::endian::native == std::endian::little);
  mpz_class integer;
  std::memcpy(mpz_limbs_write(integer.get_mpz_t(), limbs), text_of(bytes).data(), 8 * limbs);
  mpz_limbs_finish(integer.get_mpz_t(), sign * limbs);
  return integer;
}

nb::object to_int(mpz_srcptr value) {
  if (mpz_fits_slong_p(value) != 0) return checked(PyLong_FromLong(mpz_get_si(value)));
  const std::string_view limbs(reinterpret_cast<const char*>(mpz_limbs_read(value)),
                               8 * mpz_size(value));
  const nb::object magnitude = int_type().attr("from_bytes")(to_bytes(limbs), "little");
  return mpz_sgn(value) < 0 ? checked(PyNumber_Negative(magnitude.ptr())) : magnitude;
}

IntegerList to_integers(nb::handle values) {
  if (PyArray_Check(values.ptr())) {
    const auto words = elements_of<const std::int64_t>(values);
    return IntegerList(std::vector(words.begin(), words.end()));
  }
  IntegerList integers;
  for (const nb::handle value : values) {
    look_for_signals();
    integers.push_back(to_integer(value));
  }
  return integers;
}

nb::object to_ints(const IntegerList& values) {
  if (values.all_words()) return to_array(NPY_INT64, values.words());
  nb::list ints;
  for (std::size_t i = 0; i < values.size(); ++i) {
    look_for_signals();
    ints.append(to_int(values.view(i).get_mpz_t()));
  }
  return nb::borrow(ints);
}

nb::object new_array(int type, std::span<const std::size_t> shape) {
  return checked(PyArray_SimpleNew(static_cast<int>(shape.size()),
                                   reinterpret_cast<const npy_intp*>(shape.data()), type));
}

}  // namespace fftcore::python
