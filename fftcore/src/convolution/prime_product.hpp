#pragma once

// A product modulo each prime of a route.

#include <memory>
#include <mutex>
#include <vector>

#include "convolution/callback.hpp"
#include "convolution/crt.hpp"
#include "convolution/planner.hpp"
#include "platform/mutex.hpp"
#include "platform/scratch.hpp"

namespace fftcore::detail {

/// The transforms of one operand that routes have asked for, as far as they are kept.
class SpectrumCache {
 public:
  /// A row of plan.cover() residues for each prime.
  struct Spectra {
    Basis basis;
    decltype(Plan::lengths) lengths;
    bool packed;
    ScratchBytes rows;
  };

  /// `operand` is the same in every call. Any number of threads may make them at once.
  std::shared_ptr<const Spectra> get(const Input& operand, const Route& route, unsigned threads);

 private:
  ForkSafeMutex mutex_;
  std::vector<std::shared_ptr<const Spectra>> recent_;  // most recently used first
};

/// The terms [first, first + count) of a·b, and how to compute them.
struct PrimeProduct {
  Input a, b;
  Size first, count;
  const Route& route;
  unsigned threads;
  /// If set, it is b's.
  SpectrumCache* cache = nullptr;
};

enum class ReadOrder { ascending, concurrent };

/// Passes the terms to `reader`, at most crt_tile at a time, numbered from the slice's first, and
/// each times its crt_factor. Rows are padded with zeros to a multiple of row_group.
void multiply_modulo_primes(const PrimeProduct& product, ReadOrder order,
                            Callback<const ResidueRows&> reader);

/// The same for a route on one narrow prime, straight to `out`.
void multiply_modulo_prime(const PrimeProduct& product, MutableWords out);

}  // namespace fftcore::detail
