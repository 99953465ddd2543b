#include "algebra/kept_products.hpp"

#include <bit>
#include <cmath>

namespace fftcore::detail {

ProductPlan::ProductPlan(ntt::Word modulus, Size length) {
  const auto add_prime = [&](std::uint64_t prime, std::uint64_t factor) {
    const NodeProduct<ntt::Word> nodes(static_cast<ntt::Word>(prime), length, 1);
    primes.push_back({nodes, nodes.scale_for({0, length}, static_cast<ntt::Word>(factor))});
  };
  if (length <= ntt::longest_transform(modulus)) {
    add_prime(modulus, 1);
  } else if (modulus < ntt::modulus_limit && length <= crt_longest_transform) {
    // A term of a sum is below 4·length·m² ≤ 2^89, and three primes exceed that.
    const double bits = std::countr_zero(4 * length) + 2 * std::log2(modulus);
    const Basis basis = least_basis(false, {bits, false});
    primes.reserve(basis.count);
    for (Size i = 0; i < basis.count; ++i) add_prime(basis.prime(i), crt_factor(basis, i));
    crt.emplace(basis, modulus);
  }
}

KeptProducts::KeptProducts(const WordRing& ring, Size least)
    : piece_{0, std::bit_ceil(std::max(least, ntt::least_length))},
      plan_(ring.plan(piece_.size)),
      wrapped_(ring, least) {}

KeptProducts::Spectrum KeptProducts::transform(In terms) const {
  if (plan_.primes.empty()) return {{}, wrapped_.transform(terms)};
  if (terms.empty()) return {};
  Spectrum spectrum{Scratch<ntt::Word>(plan_.primes.size() * piece_.size), {}};
  ntt::Word* to = spectrum.values.data();
  for (const auto& prime : plan_.primes) {
    throw_if_stopped();
    prime.nodes.read(Words(terms), piece_, 1, to);
    prime.nodes.walk({.y = to}, piece_);
    to += piece_.size;
  }
  return spectrum;
}

void KeptProducts::add(const Spectrum& a, const Spectrum& b) {
  if (plan_.primes.empty()) return wrapped_.add(a.terms, b.terms);
  if (a.values.size() == 0 || b.values.size() == 0) return;
  for (Size i = 0, at = 0; i < plan_.primes.size(); ++i, at += piece_.size) {
    plan_.primes[i].nodes.walk({.left = &a.values[at],
                                .right = &b.values[at],
                                .product = work(i),
                                .accumulates = has_sum_},
                               piece_);
  }
  has_sum_ = true;
}

void KeptProducts::finish(Out out, Size first) {
  if (plan_.primes.empty()) return wrapped_.finish(out, first);
  if (!std::exchange(has_sum_, false)) return std::fill(out.begin(), out.end(), 0);
  for (Size i = 0; i < plan_.primes.size(); ++i) {
    throw_if_stopped();
    const auto& [nodes, scale] = plan_.primes[i];
    nodes.walk({.joined = work(i)}, piece_);
    const Out row = write(i, work(i), out, first);
    Size done = ntt::row_kernels().scale(row.data(), nodes.modulus().twiddle(scale), row.data(),
                                         row.size(), nodes.modulus().value());
    for (; done < row.size(); ++done) row[done] = nodes.modulus().multiply(row[done], scale);
  }
  join_rows(out);
}

void KeptProducts::multiply(In a, const Spectrum& b, Out out, Size first) {
  if (plan_.primes.empty()) return wrapped_.multiply(a, b.terms, out, first);
  if (a.empty() || b.values.size() == 0) return std::fill(out.begin(), out.end(), 0);
  for (Size i = 0; i < plan_.primes.size(); ++i) {
    throw_if_stopped();
    const auto& [nodes, scale] = plan_.primes[i];
    nodes.read(Words(a), piece_, scale, work(0));
    nodes.walk(ntt::product_by_spectrum(work(0), &b.values[i * piece_.size]), piece_);
    write(i, work(0), out, first);
  }
  join_rows(out);
}

ntt::Word* KeptProducts::work(Size prime) {
  if (work_.size() == 0) work_ = Scratch<ntt::Word>(plan_.primes.size() * piece_.size);
  return &work_[prime * piece_.size];
}

/// Writes the residues of `out` modulo one prime, and returns where. Rows are padded, and the
/// padding is read.
KeptProducts::Out KeptProducts::write(Size prime, const ntt::Word* from, Out out, Size first) {
  if (plan_.crt) {
    const Size stride = round_up_to(out.size(), row_group), size = plan_.primes.size() * stride;
    if (rows_.size() < size) rows_ = Scratch<ntt::Word>(size);
    const Out row(rows_.data() + prime * stride, stride);
    std::ranges::fill(row.from(out.size()), 0);
    out = row.first(out.size());
  }
  plan_.primes[prime].nodes.write(from, piece_, first, out);
  return out;
}

void KeptProducts::join_rows(Out out) {
  if (!plan_.crt) return;
  const ResidueRows rows{rows_.data(), false, round_up_to(out.size(), row_group), 0, out.size()};
  for (Size at = 0; at < out.size(); at += crt_tile) {
    plan_.crt->rebuild(rows.part(at, std::min(crt_tile, out.size() - at)), &out[at]);
  }
}

}  // namespace fftcore::detail
