// Products and transforms of NumPy's arrays, which are read where they lie.

#include <algorithm>
#include <complex>

#include <fftcore/array.hpp>
#include <fftcore/convolver.hpp>
#include <fftcore/fft.hpp>
#include <fftcore/hamming.hpp>

#include "binding/calls.hpp"
#include "binding/narrowing.hpp"
#include "binding/values.hpp"

namespace fftcore::python {
namespace {

using Array = PyArrayObject*;

ConvolutionMode mode_of(nb::handle mode) {
  const std::string_view name = nb::isinstance<nb::str>(mode) ? text_of(mode) : "";
  if (name == "full") return ConvolutionMode::full;
  if (name == "same") return ConvolutionMode::same;
  if (name == "valid") return ConvolutionMode::valid;
  throw std::invalid_argument("mode must be 'full', 'same' or 'valid', not " +
                              std::string(text_of(nb::repr(mode))));
}

ProductMethod method_of(nb::handle method) {
  const std::string_view name = nb::isinstance<nb::str>(method) ? text_of(method) : "";
  if (name == "auto") return ProductMethod::automatic;
  if (name == "direct") return ProductMethod::schoolbook;
  if (name == "fft") return ProductMethod::fft;
  throw std::invalid_argument("method must be 'auto', 'direct' or 'fft', not " +
                              std::string(text_of(nb::repr(method))));
}

/// Whether the library can read it as it is.
bool is_plain(nb::handle object) {
  if (!PyArray_CheckExact(object.ptr()) || !PyArray_ISBEHAVED_RO(array_of(object))) return false;
  Array array = array_of(object);
  const npy_intp size = PyArray_ITEMSIZE(array);
  return size > 0 &&
         (PyArray_IS_C_CONTIGUOUS(array) ||
          std::all_of(PyArray_STRIDES(array), PyArray_STRIDES(array) + PyArray_NDIM(array),
                      [&](npy_intp stride) { return stride % size == 0; }));
}

bool is_line(Array array) { return PyArray_NDIM(array) == 1 && PyArray_IS_C_CONTIGUOUS(array); }

std::size_t size_of(Array array) {
  return PyArray_NDIM(array) == 1 ? PyArray_DIM(array, 0) : PyArray_SIZE(array);
}

template <class T>
std::span<T> line_of(Array array) {
  return {static_cast<T*>(PyArray_DATA(array)), size_of(array)};
}

template <class T>
ArrayView<T> view_of(Array array) {
  ArrayView<T> view{static_cast<T*>(PyArray_DATA(array))};
  for (int axis = 0; axis < PyArray_NDIM(array); ++axis) {
    view.shape.push_back(PyArray_DIM(array, axis));
    view.strides.push_back(PyArray_STRIDE(array, axis) / std::ptrdiff_t{sizeof(T)});
  }
  return view;
}

Duration duration_for(std::size_t elements) {
  return elements <= 1 << 10   ? Duration::instant
         : elements <= 1 << 21 ? Duration::brief
                               : Duration::unknown;
}

/// Of a product of n × m terms, of which `out` are kept. Refuses one that would not fit.
Duration plan_product(std::size_t out, std::size_t n, std::size_t m, std::size_t term_bytes,
                      ProductMethod method) {
  const Duration duration = duration_for(out + n + m);
  if (duration == Duration::unknown) {
    const std::size_t transformed = method == ProductMethod::fft ? n + m : std::min(n, m);
    budgeted().require_memory(term_bytes * (out + 4 * transformed), "this convolution");
  }
  const bool is_quadratic = method == ProductMethod::schoolbook && duration != Duration::instant;
  return is_quadratic ? Duration::unknown : duration;
}

/// Calls visit(T{}) for the type of the elements; with a modulus, that is unsigned.
template <class Visit>
nb::object for_type(int type, bool is_modular, Visit visit) {
  if (is_modular) {
    if (type == NPY_UINT32) return visit(std::uint32_t{});
    return type == NPY_UINT64 ? visit(std::uint64_t{}) : nb::none();
  }
  switch (type) {
    case NPY_INT64:
      return visit(std::int64_t{});
    case NPY_FLOAT:
      return visit(float{});
    case NPY_DOUBLE:
      return visit(double{});
    case NPY_CFLOAT:
      return visit(std::complex<float>{});
    case NPY_CDOUBLE:
      return visit(std::complex<double>{});
    default:
      return nb::none();
  }
}

template <class T>
nb::object convolve_as(Array a, Array b, ConvolutionMode mode, std::uint64_t modulus,
                       ProductOptions options) {
  const std::size_t n = size_of(a), m = size_of(b);
  if (is_line(a) && is_line(b)) {
    const TermRange terms = terms_of(mode, n, m);
    const Duration duration = plan_product(terms.count, n, m, sizeof(T), options.method);
    nb::object result = new_array(PyArray_TYPE(a), {&terms.count, 1});
    const auto out = line_of<T>(array_of(result));
    const auto x = line_of<const T>(a), y = line_of<const T>(b);
    run(duration, [&](const std::stop_token* stop) {
      options.stop = stop;
      if constexpr (std::unsigned_integral<T>) {
        convolve_mod_slice(out, terms.first, x, y, modulus, options);
      } else {
        convolve_slice(out, terms.first, x, y, options);
      }
    });
    return result;
  }
  const auto x = view_of<const T>(a), y = view_of<const T>(b);
  nb::object result = new_array(PyArray_TYPE(a), convolution_shape(mode, x.shape, y.shape));
  const auto out = view_of<T>(array_of(result));
  const std::size_t size = size_of(array_of(result));
  run(plan_product(size, n, m, sizeof(T), options.method), [&](const std::stop_token* stop) {
    options.stop = stop;
    if constexpr (std::unsigned_integral<T>) {
      convolve_arrays_mod(out, x, y, modulus, mode, options);
    } else {
      convolve_arrays(out, x, y, mode, options);
    }
  });
  return result;
}

/// The full product of two lines of int64 modulo a word. The residues of the operands and of the
/// product all lie in the result's memory, since fresh pages would cost as much as the transforms.
nb::object convolve_narrowed(Array a, Array b, std::uint32_t modulus, ProductOptions options) {
  const std::size_t n = size_of(a), m = size_of(b), room = n + m;
  const Duration duration = plan_product(room - 1, n, m, sizeof(std::int64_t), options.method);
  const nb::object result = new_array(NPY_INT64, {&room, 1});
  const auto out = line_of<std::int64_t>(array_of(result));
  const auto x = line_of<const std::int64_t>(a), y = line_of<const std::int64_t>(b);
  run(duration, [&](const std::stop_token* stop) {
    options.stop = stop;
    const std::span words(reinterpret_cast<std::uint32_t*>(out.data()), 2 * room - 1);
    narrow(x, modulus, words.data());
    if (a != b) narrow(y, modulus, &words[n]);
    convolve_mod_into(words.subspan(room), words.first(n), words.subspan(a != b ? n : 0, m),
                      modulus, options);
    widen(&words[room], out.first(room - 1));
  });
  return checked(PySequence_GetSlice(result.ptr(), 0, std::ssize(out) - 1));
}

nb::object convolve_alike(nb::handle a, nb::handle b, nb::handle mode, nb::handle method,
                          std::uint64_t modulus, unsigned threads) {
  const ConvolutionMode kept = mode_of(mode);
  const ProductOptions options{method_of(method), threads};
  if (!is_plain(a) || !is_plain(b)) return nb::none();
  Array x = array_of(a), y = array_of(b);
  if (PyArray_TYPE(x) != PyArray_TYPE(y) || PyArray_NDIM(x) == 0) return nb::none();
  if (PyArray_TYPE(x) == NPY_INT64 && modulus != 0 && modulus >> 32 == 0 &&
      kept == ConvolutionMode::full && is_line(x) && is_line(y) && size_of(x) > 0 &&
      size_of(y) > 0) {
    return convolve_narrowed(x, y, static_cast<std::uint32_t>(modulus), options);
  }
  return for_type(PyArray_TYPE(x), modulus != 0,
                  [&]<class T>(T /*tag*/) { return convolve_as<T>(x, y, kept, modulus, options); });
}

/// A Convolver of any type.
class Prepared {
 public:
  Prepared(nb::handle kernel, std::uint64_t modulus) {
    if (is_plain(kernel) && is_line(array_of(kernel))) {
      type_ = PyArray_TYPE(array_of(kernel));
      size_ = size_of(array_of(kernel));
      for_type(type_, modulus != 0, [&]<class T>(T /*tag*/) {
        slice_ = slicer<T>(line_of<const T>(array_of(kernel)), modulus);
        return nb::none();
      });
    }
    if (!slice_) throw nb::type_error("this kernel cannot be prepared");
  }

  nb::object convolve(nb::handle signal, nb::handle mode, unsigned threads) const {
    Array in = array_of(signal);
    if (!is_plain(signal) || !is_line(in) || PyArray_TYPE(in) != type_) return nb::none();
    const TermRange terms = terms_of(mode_of(mode), size_of(in), size_);
    const Duration duration =
        plan_product(terms.count, size_of(in), size_, PyArray_ITEMSIZE(in), {});
    nb::object out = new_array(type_, {&terms.count, 1});
    run(duration, [&](const std::stop_token* stop) {
      slice_(array_of(out), terms.first, in, {.threads = threads, .stop = stop});
    });
    return out;
  }

 private:
  using Slice = std::function<void(Array, std::size_t, Array, const ProductOptions&)>;

  template <class T>
  static Slice slicer(std::span<const T> kernel, std::uint64_t modulus) {
    const auto make = [&] {
      if constexpr (std::unsigned_integral<T>) {
        return Convolver<T>(kernel, modulus);
      } else {
        return Convolver<T>(kernel);
      }
    };
    return [convolver = make()](Array out, std::size_t first, Array signal,
                                const ProductOptions& options) {
      convolver.slice(line_of<T>(out), first, line_of<const T>(signal), options);
    };
  }

  int type_ = NPY_NOTYPE;
  std::size_t size_ = 0;
  Slice slice_;
};

void transform_rows(nb::handle array, std::size_t length, bool is_inverse, unsigned threads) {
  const auto values = elements_of<std::complex<double>>(array);
  const Duration duration = duration_for(4 * values.size());
  if (duration == Duration::unknown)
    budgeted().require_memory(2 * sizeof values[0] * length, "this transform");
  run(duration, [&](const std::stop_token* stop) {
    const auto transform = is_inverse ? ifft : fft;
    for (std::size_t first = 0; length > 0 && first + length <= values.size(); first += length)
      transform(values.subspan(first, length), {.sign = -1, .threads = threads, .stop = stop});
  });
}

nb::object distances(nb::handle text, nb::handle pattern, unsigned threads) {
  const auto symbols = elements_of<const std::uint32_t>(text);
  const auto sought = elements_of<const std::uint32_t>(pattern);
  const std::size_t count = symbols.size() + 1 - std::min(symbols.size() + 1, sought.size());
  nb::object profile = new_array(NPY_UINT32, {&count, 1});
  const auto out = elements_of<std::uint32_t>(profile);
  run(duration_for(64 * symbols.size()), [&](const std::stop_token* stop) {
    HammingPattern<std::uint32_t>(sought).distances(symbols, out,
                                                    {.threads = threads, .stop = stop});
  });
  return profile;
}

}  // namespace

void bind_arrays(nb::module_& module) {
  module.def("convolve_alike", convolve_alike, nb::arg().none(), nb::arg().none(), nb::arg().none(),
             nb::arg().none(), nb::arg(), nb::arg());
  module.def("transform_rows", transform_rows);
  module.def("distances", distances);
  nb::class_<Prepared>(module, "Prepared")
      .def(nb::init<nb::handle, std::uint64_t>())
      .def("convolve", &Prepared::convolve, nb::arg().none(), nb::arg().none(), nb::arg());
}

}  // namespace fftcore::python
