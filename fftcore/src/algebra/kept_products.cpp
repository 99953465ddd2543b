#include "algebra/kept_products.hpp"

#include <bit>

#include "algebra/limb_ring.hpp"
#include "algebra/word_ring.hpp"

namespace fftcore::detail {
namespace {

/// Three quarters of this are whole groups of leaves.
constexpr Size least_truncated = 512;

/// The quarters s0, ..., s3 of a piece: its residues modulo X − 1, X + 1, X − i and X + i, where X
/// is x to the size of a quarter, and i² = −1.
class Quarters {
 public:
  Quarters(const NodeProduct<ntt::Word>& nodes, Piece piece, ntt::Word* values)
      : roots_(nodes.roots()),
        size_(piece.size / 4),
        values_(values),
        one_(roots_.modulus().twiddle(1)),
        i_(roots_.modulus().twiddle(roots_.constant_of(2))),
        minus_i_(roots_.modulus().twiddle(roots_.constant_of(3))) {}

  /// A whole product has no X³, so s0 − s1 + i·s2 − i·s3 = 0.
  void infer_last() const { set(3, {{at(0), minus_i_}, {at(1), i_}, {at(2), one_}}); }

  /// Adds i·s3·X³, which makes s3 zero and reaches no term of a middle product.
  void cancel_last() const {
    set(0, {{at(0), one_}, {at(3), i_}});
    set(1, {{at(1), one_}, {at(3), minus_i_}});
    set(2, {{at(2), one_}, {at(3), one_}});
  }

  void clear_last() const { std::fill_n(at(3), size_, 0); }

 private:
  ntt::Word* at(Size quarter) const { return values_ + quarter * size_; }
  void set(Size quarter, std::initializer_list<ntt::Term> sum) const {
    roots_.kernels().combine(at(quarter), size_, sum.begin(), sum.size(), 0, roots_.field().p);
  }

  const ntt::RootTable& roots_;
  Size size_;
  ntt::Word* values_;
  ntt::Twiddle one_, i_, minus_i_;
};

}  // namespace

template <class Ring>
KeptProducts<Ring>::KeptProducts(const Ring& ring, Size least, ProductPromise promise, Size terms)
    : piece_{0, std::bit_ceil(std::max(least, ntt::least_length))},
      promise_(piece_.size >= least_truncated && terms <= piece_.size / 4 * 3
                   ? promise
                   : ProductPromise::cyclic),
      plan_(ring.plans().of_length(piece_.size)),
      wrapped_(ring, least) {}

template <class Ring>
auto KeptProducts<Ring>::transform(In terms) const -> Spectrum {
  if (plan_.primes.empty()) return {{}, wrapped_.transform(terms)};
  if (terms.empty()) return {};
  Scratch<ValueOf<Ring>> raised;
  if (promise_ == ProductPromise::middle) {
    // Ending at X³, its product's last terms are out of reach of all that wraps.
    raised = Scratch<ValueOf<Ring>>(piece_.size / 4 * 3);
    std::ranges::copy(terms, std::fill_n(raised.data(), raised.size() - terms.size(), 0));
    terms = {raised.data(), raised.size()};
  }
  Spectrum spectrum{Scratch<ntt::Word>(plan_.primes.size() * piece_.size), {}};
  ntt::Word* to = spectrum.values.data();
  for (const auto& prime : plan_.primes) {
    throw_if_stopped();
    prime.nodes.read(std::span(terms), piece_, 1, to);
    if (promise_ == ProductPromise::middle) Quarters(prime.nodes, piece_, to).cancel_last();
    prime.nodes.walk({.y = to}, piece_, quarters());
    to += piece_.size;
  }
  return spectrum;
}

template <class Ring>
void KeptProducts<Ring>::add(const Spectrum& a, const Spectrum& b) {
  if (plan_.primes.empty()) return wrapped_.add(a.terms, b.terms);
  if (a.values.size() == 0 || b.values.size() == 0) return;
  for (Size i = 0, at = 0; i < plan_.primes.size(); ++i, at += piece_.size) {
    plan_.primes[i].nodes.walk({.left = &a.values[at],
                                .right = &b.values[at],
                                .product = work(i),
                                .accumulates = has_sum_},
                               piece_, quarters());
  }
  has_sum_ = true;
}

template <class Ring>
void KeptProducts<Ring>::finish(Out out, Size first) {
  if (plan_.primes.empty()) return wrapped_.finish(out, first);
  if (!std::exchange(has_sum_, false)) return std::fill(out.begin(), out.end(), 0);
  for (Size i = 0; i < plan_.primes.size(); ++i) {
    throw_if_stopped();
    const auto& [nodes, scale] = plan_.primes[i];
    nodes.walk({.joined = work(i)}, piece_, quarters());
    const MutableWords row = write(i, work(i), out, first);
    Size done = ntt::row_kernels().scale(row.data(), nodes.modulus().twiddle(scale), row.data(),
                                         row.size(), nodes.modulus().value());
    for (; done < row.size(); ++done) row[done] = nodes.modulus().multiply(row[done], scale);
  }
  join_rows(out);
}

template <class Ring>
void KeptProducts<Ring>::multiply(In a, const Spectrum& b, Out out, Size first) {
  if (plan_.primes.empty()) return wrapped_.multiply(a, b.terms, out, first);
  if (a.empty() || b.values.size() == 0) return std::fill(out.begin(), out.end(), 0);
  if (promise_ == ProductPromise::middle) first = piece_.size / 4 * 3 - out.size();
  for (Size i = 0; i < plan_.primes.size(); ++i) {
    throw_if_stopped();
    const auto& [nodes, scale] = plan_.primes[i];
    nodes.read(std::span(a), piece_, scale, work(0));
    nodes.walk(ntt::product_by_spectrum(work(0), &b.values[i * piece_.size]), piece_, quarters());
    write(i, work(0), out, first);
  }
  join_rows(out);
}

template <class Ring>
ntt::Word* KeptProducts<Ring>::work(Size prime) {
  if (work_.size() == 0) work_ = Scratch<ntt::Word>(plan_.primes.size() * piece_.size);
  return &work_[prime * piece_.size];
}

/// Writes the residues of `out` modulo one prime, and returns where. Rows are padded, and the
/// padding is read.
template <class Ring>
MutableWords KeptProducts<Ring>::write(Size prime, ntt::Word* from, Out out, Size first) {
  MutableWords row;
  if (plan_.crt) {
    const Size stride = round_up_to(out.size(), row_group), size = plan_.primes.size() * stride;
    if (rows_.size() < size) rows_ = Scratch<ntt::Word>(size);
    row = {rows_.data() + prime * stride, out.size()};
    std::fill(row.data() + row.size(), row.data() + stride, 0);
  } else if constexpr (std::is_same_v<ValueOf<Ring>, ntt::Word>) {
    row = {out.data(), out.size()};
  }
  const NodeProduct<ntt::Word>& nodes = plan_.primes[prime].nodes;
  if (promise_ == ProductPromise::whole) Quarters(nodes, piece_, from).infer_last();
  if (promise_ == ProductPromise::middle) Quarters(nodes, piece_, from).clear_last();
  nodes.write(from, piece_, first, row);
  return row;
}

template <class Ring>
void KeptProducts<Ring>::join_rows(Out out) {
  if (!plan_.crt) return;
  const ResidueRows rows{rows_.data(), false, round_up_to(out.size(), row_group), 0, out.size()};
  for (Size at = 0; at < out.size(); at += crt_tile) {
    plan_.crt->rebuild(rows.part(at, std::min(crt_tile, out.size() - at)), &out[at]);
  }
}

template class KeptProducts<WordRing>;
template class KeptProducts<LimbRing>;

}  // namespace fftcore::detail
