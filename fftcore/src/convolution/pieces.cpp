// The truncated transform. A result of any length is covered by a few nodes M_1, M_2, … of the
// tree of factors, of descending size, and is rebuilt from its remainders r_j in Newton's form:
//
//   f = g_1 + M_1·(g_2 + M_2·(g_3 + …)),  deg g_j < deg M_j.
//
// A later node divides the sibling x^s + c of M_i = x^s − c, so modulo it M_i is the constant −2c.
// Hence g_j = (r_j − Σ_{i<j} K_i·(g_i mod M_j)) / K_j, where K_j = Π_{i<j} −2c_i.
//
// A last g that is shorter than every M_j is just the last terms of f, and needs no transform.

#include <algorithm>
#include <array>
#include <numeric>

#include "convolution/residue_product.hpp"
#include "platform/parallel.hpp"
#include "platform/scratch.hpp"
#include "transform/ntt/kernels.hpp"
#include "transform/ntt/roots.hpp"

namespace fftcore::detail {
namespace {

using ntt::kernels;
using ntt::Size;
using ntt::Word;

struct Piece {
  Size offset = 0;
  Size size = 0;
  Size node() const { return offset / size; }
};

class PieceProduct {
 public:
  PieceProduct(const ntt::RootTable& roots, Size largest, bool square, unsigned threads)
      : roots_(roots),
        field_(roots.field()),
        modulus_(roots.modulus()),
        threads_(threads),
        memory_(square ? largest : 2 * largest),
        x_(memory_.data()),
        y_(square ? x_ : x_ + largest) {}

  /// out = factor·a·b mod the piece, cut to out.size().
  void multiply(Words a, Words b, Piece piece, Word factor, MutableWords out) const {
    const Size quarter = piece.size / 4;
    const Word scale = modulus_.multiply(factor, roots_.product_scale(piece.size));
    const bool square = x_ == y_;
    read(a, piece, square ? 1 : scale, x_);
    if (!square) read(b, piece, 1, y_);
    multiply_nodes(quarter, 4 * piece.node(), 4);
    for_columns(quarter, [&](Size begin, Size end) {
      kernels().join_to(field_, {out.data(), 0, out.size()}, x_, quarter, piece.node(), begin, end);
    });
    // The scale need not have a square root, so a square takes it afterwards.
    if (square) fold(out, {}, piece, 0, scale);
  }

  /// to = kept·to + factor·(from mod the piece), cut to to.size(). With kept = 0, `to` is not read.
  void fold(MutableWords to, Words from, Piece piece, Word factor, Word kept) const {
    const Word constant = roots_.constant_of(piece.node());
    for_columns(to.size(), [&](Size begin, Size end) {
      // More rows at once would collide in the cache, being a power of two apart.
      std::array<ntt::Term, 5> terms;
      Size count = 0;
      Word* const sum = &to[begin];
      const auto flush = [&](Size size) {
        kernels().combine(sum, size, terms.data(), count, 0, field_.p);
        terms[0] = {sum, field_.roots[0]};
        count = 1;
      };
      if (kept != 0) terms[count++] = {sum, modulus_.twiddle(kept)};
      Word weight = factor;
      Size row = begin;
      for (; row + (end - begin) <= from.size(); row += piece.size) {
        if (count == terms.size()) flush(end - begin);
        terms[count++] = {&from[row], modulus_.twiddle(weight)};
        weight = modulus_.multiply(weight, constant);
      }
      flush(end - begin);
      if (row >= from.size()) return;
      terms[count++] = {&from[row], modulus_.twiddle(weight)};
      flush(from.size() - row);
    });
  }

 private:
  template <class Task>
  void for_columns(Size count, Task task) const {
    parallel_ranges(count, threads_ > 1 ? Size{1} << 14 : count, threads_, task);
  }

  void read(Words values, Piece piece, Word scale, Word* to) const {
    if (values.size() > piece.size) {
      fold({to, piece.size}, values, piece, 1, 0);
      values = {to, piece.size};
    }
    const ntt::Source source{values.data(), values.size(), modulus_.twiddle(scale)};
    for_columns(piece.size / 4, [&](Size begin, Size end) {
      kernels().split_from(field_, source, to, piece.size / 4, piece.node(), begin, end);
    });
  }

  /// Goes breadth first until every thread has nodes of its own.
  void multiply_nodes(Size size, Size node, Size count) const {
    constexpr Size least_shared_node = 4096;
    if (threads_ <= 1 || size < least_shared_node) {
      return kernels().multiply_nodes(field_, x_, y_, size, node, count);
    }
    if (count % threads_ == 0 || count >= Size{4} * threads_ || size < 4 * least_shared_node) {
      return parallel_for(count, threads_, [&](Size k) {
        kernels().multiply_nodes(field_, x_ + k * size, y_ + k * size, size, node + k, 1);
      });
    }
    const Size quarter = size / 4;
    for_columns(quarter, [&](Size begin, Size end) {
      kernels().split(field_, x_ + begin, quarter, end - begin, node, count);
      if (y_ != x_) kernels().split(field_, y_ + begin, quarter, end - begin, node, count);
    });
    multiply_nodes(quarter, 4 * node, 4 * count);
    for_columns(quarter, [&](Size begin, Size end) {
      kernels().join(field_, x_ + begin, quarter, end - begin, node, count);
    });
  }

  const ntt::RootTable& roots_;
  const ntt::Field& field_;
  const ntt::WordModulus& modulus_;
  unsigned threads_;
  Scratch<Word> memory_;
  Word* x_;
  Word* y_;
};

void multiply_tail(Words a, Words b, MutableWords tail, const ntt::WordModulus& modulus) {
  a = a.last(std::min(a.size(), tail.size()));
  b = b.last(std::min(b.size(), tail.size()));
  std::array<Word, 2 * longest_tail> memory;
  const MutableWords product(memory.data(), a.size() + b.size() - 1);
  multiply_residues(a, b, product, modulus, {ProductMethod::schoolbook}, 1);
  std::ranges::copy(product.last(tail.size()), tail.begin());
}

}  // namespace

void multiply_in_pieces(Words a, Words b, MutableWords out, std::uint32_t prime, const Plan& plan,
                        unsigned threads) {
  const Size cover = std::reduce(plan.lengths.begin(), plan.lengths.end());
  const auto roots = ntt::RootTable::get(prime, cover);
  const ntt::WordModulus& modulus = roots->modulus();
  const PieceProduct product(*roots, plan.lengths[0], same_span(a, b), threads);
  const auto part_of = [&](Piece piece) {
    return out.subspan(piece.offset, std::min(piece.size, out.size() - piece.offset));
  };

  std::array<Piece, std::tuple_size_v<decltype(plan.lengths)>> pieces;
  Size count = 0;
  std::array<Word, pieces.size()> ratios{};  // K_i / K_j, for the current piece j
  for (Size offset = 0; offset < std::min(cover, out.size()); offset += pieces[count++].size) {
    const Piece piece = pieces[count] = {offset, plan.lengths[count]};
    ratios[count] = 1;
    if (count > 0) {
      const Word minus_half = prime / 2;
      const Word step =
          modulus.multiply(minus_half, roots->inverse_constant_of(pieces[count - 1].node()));
      for (Size i = 0; i < count; ++i) ratios[i] = modulus.multiply(ratios[i], step);
    }
    product.multiply(a, b, piece, ratios[0], part_of(piece));
    for (Size i = 0; i < count; ++i) {
      product.fold(part_of(piece), part_of(pieces[i]), piece, modulus.negate(ratios[i]), 1);
    }
  }

  if (cover < out.size()) {
    multiply_tail(a, b, out.subspan(cover), modulus);
    ++count;
  }

  // From the inside out: g + (x^s − c)·h is h where it already lies, and −c·h added to g.
  for (; count > 1; --count) {
    const Piece piece = pieces[count - 2];
    const Word minus_constant = modulus.negate(roots->constant_of(piece.node()));
    for (Size at = piece.offset + piece.size; at < out.size(); at += piece.size) {
      const Words part = part_of({at, piece.size});
      product.fold(out.subspan(at - piece.size, part.size()), part, piece, minus_constant, 1);
    }
  }
}

}  // namespace fftcore::detail
