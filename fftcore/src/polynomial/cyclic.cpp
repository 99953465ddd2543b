#include "polynomial/cyclic.hpp"

#include <bit>

#include "convolution/crt.hpp"
#include "platform/stop.hpp"
#include "transform/ntt/kernels.hpp"

namespace fftcore::detail {

WordProducts::WordProducts(const WordRing& ring, std::size_t length)
    : modulus_(ring.modulus()), wrapped_(ring, length) {
  const std::size_t rounded = std::bit_ceil(std::max(length, ntt::least_length));
  if (rounded <= ring.longest_transform()) {
    convolvers_.emplace_back(rounded, ring.modulus());
  } else if (ring.modulus() < ntt::modulus_limit && rounded <= crt_longest_transform) {
    through_primes_ = true;
    // A term of two products is below 2·length·m² ≤ 2^88, and three primes exceed 2^89.
    const __uint128_t bound = __uint128_t{2 * rounded} * ring.modulus() * ring.modulus();
    for (__uint128_t capacity = 1; capacity < bound;) {
      const ntt::Word prime = crt_primes[convolvers_.size()];
      convolvers_.emplace_back(rounded, prime);
      capacity *= prime;
    }
  }
}

std::size_t WordProducts::length() const {
  return convolvers_.empty() ? wrapped_.length() : convolvers_[0].length();
}

WordProducts::Factor WordProducts::prepare(Span terms) const {
  Factor factor{terms, {}};
  for (std::size_t i = 0; i < convolvers_.size(); ++i) {
    throw_if_stopped();
    factor.spectra[i] = convolvers_[i].prepare(terms);
  }
  return factor;
}

WordProducts::Shared WordProducts::transform(Span terms) const {
  Shared shared;
  if (convolvers_.empty()) shared.terms.assign(terms.begin(), terms.end());
  for (std::size_t i = 0; i < convolvers_.size(); ++i) {
    throw_if_stopped();
    shared.spectra[i] = convolvers_[i].transform(terms);
  }
  return shared;
}

void WordProducts::add(Span a, const Factor& b) {
  if (convolvers_.empty()) return wrapped_.add(a, b.terms);
  for (std::size_t i = 0; i < convolvers_.size(); ++i) {
    throw_if_stopped();
    convolvers_[i].add_product(sums_[i], a, b.spectra[i]);
  }
}

void WordProducts::add(const Shared& a, const Factor& b) {
  if (convolvers_.empty()) return wrapped_.add(a.terms, b.terms);
  for (std::size_t i = 0; i < convolvers_.size(); ++i) {
    convolvers_[i].add_product(sums_[i], a.spectra[i], b.spectra[i]);
  }
}

void WordProducts::finish(Out out, std::size_t first) {
  if (convolvers_.empty()) return wrapped_.finish(out, first);
  for (std::size_t i = 0; i < convolvers_.size(); ++i) {
    throw_if_stopped();
    convolvers_[i].finish(sums_[i], row(i, out), first);
  }
  if (through_primes_) join_rows(out);
}

void WordProducts::multiply(Span a, const Factor& b, Out out, std::size_t first) {
  if (convolvers_.empty()) return wrapped_.multiply(a, b.terms, out, first);
  for (std::size_t i = 0; i < convolvers_.size(); ++i) {
    throw_if_stopped();
    convolvers_[i].multiply(sums_[0], a, b.spectra[i], row(i, out), first);
  }
  if (through_primes_) join_rows(out);
}

/// Where the residues of `out` modulo one prime go.
WordProducts::Out WordProducts::row(std::size_t prime, Out out) {
  if (!through_primes_) return out;
  const std::size_t size = convolvers_.size() * out.size();
  if (rows_.size() < size) rows_ = Scratch<std::uint32_t>(size);
  return rows_.span().subspan(prime * out.size(), out.size());
}

void WordProducts::join_rows(Out out) {
  for (std::size_t at = 0; at < out.size(); at += CrtProduct::tile) {
    CrtRows rows{};
    for (std::size_t i = 0; i < convolvers_.size(); ++i) rows[i] = &row(i, out)[at];
    rebuild_modulo(rows, convolvers_.size(),
                   out.subspan(at, std::min(CrtProduct::tile, out.size() - at)), modulus_);
  }
}

}  // namespace fftcore::detail
