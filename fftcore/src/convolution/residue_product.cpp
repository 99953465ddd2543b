#include "convolution/residue_product.hpp"

#include <algorithm>
#include <array>

#include "convolution/block_convolver.hpp"
#include "convolution/karatsuba.hpp"
#include "platform/parallel.hpp"
#include "platform/scratch.hpp"
#include "transform/ntt/kernels.hpp"

namespace fftcore::detail {
namespace {

using ntt::Size;
using ntt::Word;

/// Copies the values at first − lead, first − lead + 1, …, taking zero where there is none.
void copy_padded(Words values, Size first, Size lead, MutableWords to) {
  const Size zeros = std::min(lead - std::min(lead, first), to.size());
  const Size start = std::min(first - std::min(lead, first), values.size());
  const Size count = std::min(values.size() - start, to.size() - zeros);
  std::fill_n(to.begin(), zeros, 0);
  std::fill(std::copy_n(values.data() + start, count, to.data() + zeros), to.data() + to.size(), 0);
}

/// A tile of the result is a linear combination of shifted copies of a, a group of b at a time.
void multiply_schoolbook(Words a, Words b, MutableWords out, const ntt::WordModulus& modulus,
                         unsigned threads) {
  constexpr Size tile = 2048, group = 64;
  parallel_ranges(out.size(), tile, b.size() > group ? threads : 1, [&](Size begin, Size end) {
    const Size padded = (end - begin + ntt::leaf_size - 1) / ntt::leaf_size * ntt::leaf_size;
    alignas(64) std::array<Word, tile> sum;
    std::array<Word, tile + group> window;
    std::array<ntt::Term, group + 1> terms;
    const Size first = begin - std::min(begin, a.size() - 1), last = std::min(end, b.size());
    for (Size start = first; start < last; start += group) {
      Size count = std::min(group, last - start);
      copy_padded(a, begin, start + count - 1, {window.data(), padded + count - 1});
      for (Size j = 0; j < count; ++j) {
        terms[j] = {&window[count - 1 - j], modulus.twiddle(modulus.reduce(b[start + j]))};
      }
      if (start > first) terms[count++] = {sum.data(), modulus.twiddle(modulus.reduce(1))};
      ntt::kernels().combine(sum.data(), padded, terms.data(), count, 0, modulus.value());
    }
    std::copy_n(sum.begin(), end - begin, &out[begin]);
  });
}

struct ResidueRing {
  using Value = Word;

  void add(MutableWords to, Words from) const { add_multiple(to, from, modulus.reduce(1)); }
  void subtract(MutableWords to, Words from) const { add_multiple(to, from, modulus.value() - 1); }
  void schoolbook(Words a, Words b, MutableWords out) const {
    multiply_schoolbook(a, b, out, modulus, 1);
  }

  void add_multiple(MutableWords to, Words from, Word factor) const {
    const ntt::Term terms[] = {{to.data(), modulus.twiddle(modulus.reduce(1))},
                               {from.data(), modulus.twiddle(factor)}};
    ntt::kernels().combine(to.data(), from.size(), terms, 2, 0, modulus.value());
  }

  ntt::WordModulus modulus;
  Size cutoff = 1;
};

/// Overlap-save: the last length − m + 1 terms of a block's cyclic product have not wrapped.
void multiply_in_blocks(Words a, Words b, MutableWords out, const BlockConvolver& convolver,
                        unsigned threads) {
  const BlockConvolver::Operand operand = convolver.prepare(b);
  const Size overlap = b.size() - 1, step = convolver.length() - overlap;
  const Size blocks = (out.size() + step - 1) / step;
  const Size share = threads > 1 ? blocks / (Size{4} * threads) + 1 : blocks;
  parallel_ranges(out.size(), share * step, threads, [&](Size begin, Size end) {
    BlockConvolver::Sum workspace;
    for (Size at = begin; at < end; at += step) {
      const Size lead = std::min(at, overlap);
      const Words block = a.subspan(at - lead, std::min(lead + step, a.size() - (at - lead)));
      convolver.multiply(workspace, block, operand, out.subspan(at, std::min(step, end - at)),
                         lead);
    }
  });
}

/// Cuts b into strips where even it is too long for the modulus's roots.
void multiply_in_strips(Words a, Words b, MutableWords out, const ntt::WordModulus& modulus,
                        Size length, unsigned threads) {
  const BlockConvolver convolver(length, modulus.value());
  const Size longest_strip = ntt::longest_transform(modulus.value()) / 2;
  const Size strip = std::min(b.size(), longest_strip);
  multiply_in_blocks(a, b.first(strip), out.first(a.size() + strip - 1), convolver, threads);
  if (strip == b.size()) return;
  std::ranges::fill(out.subspan(a.size() + strip - 1), 0);
  const Scratch<Word> memory(a.size() + strip - 1);
  for (Size start = strip; start < b.size(); start += strip) {
    const Words part = b.subspan(start, std::min(strip, b.size() - start));
    const MutableWords product = memory.span().first(a.size() + part.size() - 1);
    multiply_in_blocks(a, part, product, convolver, threads);
    ResidueRing{modulus}.add(out.subspan(start), product);
  }
}

}  // namespace

void multiply_residues(Words a, Words b, MutableWords out, const ntt::WordModulus& modulus,
                       const Plan& plan, unsigned threads) {
  if (a.size() < b.size()) std::swap(a, b);
  // Waking threads costs as much as this much work.
  constexpr double least_shared_cost = 4e6;
  if (plan.cost < least_shared_cost) threads = 1;
  switch (plan.method) {
    case ProductMethod::fft:
      return multiply_in_pieces(a, b, out, modulus.value(), plan, threads);
    case ProductMethod::blocks:
      return multiply_in_strips(a, b, out, modulus, plan.lengths[0], threads);
    case ProductMethod::karatsuba:
      return Karatsuba(ResidueRing{modulus, std::clamp<Size>(b.size() / 2, 1, 64)})
          .multiply(a, b, out);
    default:
      return multiply_schoolbook(a, b, out, modulus, threads);
  }
}

}  // namespace fftcore::detail
