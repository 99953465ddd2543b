#pragma once

// A product modulo each prime of a route.

#include <cstdint>

#include "convolution/callback.hpp"
#include "convolution/crt.hpp"
#include "convolution/planner.hpp"
#include "platform/plan_cache.hpp"
#include "platform/scratch.hpp"

namespace fftcore::detail {

/// An operand's transforms for one route: a row of plan.cover() residues for each prime.
class Spectra {
 public:
  /// What they depend on.
  struct Key {
    Basis basis;
    decltype(Plan::lengths) lengths;
    bool packed;
    bool operator==(const Key&) const = default;
  };

  Spectra(const Key& key, const Input& operand, const Route& route, unsigned threads);

  std::size_t bytes() const { return rows_.get_deleter().bytes; }
  template <class W>
  W* rows() const {
    return static_cast<W*>(rows_.get());
  }

 private:
  ScratchBytes rows_;
};

/// Those of one operand, for the latest few routes.
struct SpectrumCache : PlanCache<Spectra, Spectra::Key> {
  SpectrumCache() : PlanCache(4, SIZE_MAX) {}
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
