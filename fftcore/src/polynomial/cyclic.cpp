#include "polynomial/cyclic.hpp"

#include <bit>
#include <cmath>

#include "platform/stop.hpp"
#include "transform/ntt/kernels.hpp"

namespace fftcore::detail {

WordProducts::WordProducts(const WordRing& ring, std::size_t length) : wrapped_(ring, length) {
  const std::size_t rounded = std::bit_ceil(std::max(length, ntt::least_length));
  if (rounded <= ring.longest_transform()) {
    convolvers_.emplace_back(rounded, ring.modulus());
  } else if (ring.modulus() < ntt::modulus_limit && rounded <= crt_longest_transform) {
    // A term of two products is below 2·length·m² ≤ 2^88, and three primes exceed 2^89.
    const double bits = std::countr_zero(2 * rounded) + 2 * std::log2(ring.modulus());
    const Basis basis = least_basis(false, {bits, false});
    for (std::size_t i = 0; i < basis.count; ++i) {
      convolvers_.emplace_back(rounded, static_cast<ntt::Word>(basis.prime(i)),
                               static_cast<ntt::Word>(crt_factor(basis, i)));
    }
    crt_.emplace(basis, ring.modulus());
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
  if (crt_) join_rows(out);
}

void WordProducts::multiply(Span a, const Factor& b, Out out, std::size_t first) {
  if (convolvers_.empty()) return wrapped_.multiply(a, b.terms, out, first);
  for (std::size_t i = 0; i < convolvers_.size(); ++i) {
    throw_if_stopped();
    convolvers_[i].multiply(sums_[0], a, b.spectra[i], row(i, out), first);
  }
  if (crt_) join_rows(out);
}

/// Where the residues of `out` modulo one prime go. Rows are padded, and the padding is read.
WordProducts::Out WordProducts::row(std::size_t prime, Out out) {
  if (!crt_) return out;
  const std::size_t stride = round_up_to(out.size(), row_group);
  if (rows_.size() < convolvers_.size() * stride) {
    rows_ = Scratch<std::uint32_t>(convolvers_.size() * stride);
  }
  std::ranges::fill(rows_.span().subspan(prime * stride + out.size(), stride - out.size()), 0);
  return rows_.span().subspan(prime * stride, out.size());
}

void WordProducts::join_rows(Out out) {
  const ResidueRows rows{rows_.data(), false, round_up_to(out.size(), row_group), 0, out.size()};
  for (std::size_t at = 0; at < out.size(); at += crt_tile) {
    crt_->rebuild(rows.part(at, std::min(crt_tile, out.size() - at)), &out[at]);
  }
}

}  // namespace fftcore::detail
