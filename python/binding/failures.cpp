#include "binding/calls.hpp"

#include <gmp.h>

#include <cstdlib>
#include <new>
#include <stdexcept>

#include <fftcore/numtheory.hpp>

#include "binding/values.hpp"
#include "text/shortage.hpp"

namespace fftcore::python {
namespace {

// Calls estimate their memory first. Where an estimate falls short, GMP would abort; these throw
// through it instead, which leaks its temporaries. Its products free their result's old block
// before they ask for a new one, and then still point to it, so that block is not freed again.

thread_local void* freed_last = nullptr;
thread_local void* dangling = nullptr;

void* or_throw(void* block) {
  void* const freed = std::exchange(freed_last, nullptr);
  if (block != nullptr) return block;
  if (freed != nullptr) dangling = freed;
  throw std::bad_alloc();
}

void release(void* block, std::size_t /*size*/) {
  if (block == dangling) {
    dangling = nullptr;
    return;
  }
  freed_last = block;
  std::free(block);
}

/// Unless another library that shares our GMP has set its own.
void guard_gmp_allocations() {
  void* (*allocate)(std::size_t) = nullptr;
  void* (*reallocate)(void*, std::size_t, std::size_t) = nullptr;
  void (*free)(void*, std::size_t) = nullptr;
  mp_get_memory_functions(&allocate, &reallocate, &free);
  mp_set_memory_functions(nullptr, nullptr, nullptr);
  void* (*standard)(std::size_t) = nullptr;
  mp_get_memory_functions(&standard, nullptr, nullptr);
  if (allocate != standard) return mp_set_memory_functions(allocate, reallocate, free);
  mp_set_memory_functions([](std::size_t size) { return or_throw(std::malloc(size)); },
                          [](void* block, std::size_t, std::size_t size) {
                            return or_throw(std::realloc(block, size));
                          },
                          release);
}

void set_error(PyObject* type, std::string_view message) {
  PyErr_SetObject(type, to_str(message, "replace").ptr());
}

void translate(const std::exception_ptr& failure, void* /*payload*/) {
  try {
    std::rethrow_exception(failure);
  } catch (const std::bad_alloc&) {
    set_error(PyExc_MemoryError, "out of memory");
  } catch (const formats::Shortage& error) {
    set_error(PyExc_MemoryError, error.what());
  } catch (const TooLarge& error) {
    set_error(PyExc_MemoryError, error.what());
  } catch (const TimedOut& error) {
    set_error(PyExc_TimeoutError, error.what());
  } catch (const std::overflow_error& error) {
    set_error(PyExc_OverflowError, error.what());
  } catch (const formats::Error& error) {
    set_error(PyExc_ValueError, error.what());
  } catch (const std::logic_error& error) {
    set_error(PyExc_ValueError, error.what());
  }
}

}  // namespace

void translate_failures() {
  guard_gmp_allocations();
  nb::register_exception_translator(translate);
}

}  // namespace fftcore::python
