#pragma once

#include <memory>
#include <span>

#include "convolution/input.hpp"
#include "transform/ntt/roots.hpp"

namespace fftcore::detail {

/// A node of the tree of factors, by the place and the number of its values.
struct Piece {
  Size offset = 0;
  Size size = 0;
  Size node() const { return offset >> std::countr_zero(size); }
};

/// The steps of a product modulo one prime and one node, shared among threads. W is Word for a
/// narrow prime and double for a wide one. Arrays of a piece's size are aligned to 64 bytes.
template <class W>
class NodeProduct {
 public:
  using Table = ntt::RootTableOf<W>;
  using Residue = typename Table::Residue;

  /// For pieces that end within `length`.
  NodeProduct(Residue prime, Size length, unsigned threads)
      : roots_(Table::get(prime, length)), threads_(threads) {}

  const Table& roots() const { return *roots_; }
  const typename Table::Modulus& modulus() const { return roots_->modulus(); }

  /// The factor by which one operand must be read, for a product to come out times `factor`.
  Residue scale_for(Piece piece, Residue factor) const {
    return modulus().multiply(factor, roots_->product_scale(piece.size));
  }

  /// x = scale·values mod the piece, split into its quarters.
  void read(const Input& values, Piece piece, Residue scale, W* x) const;
  /// Takes the steps on the piece's first quarters.
  void walk(const ntt::WalkOf<W>& steps, Piece piece, Size quarters = 4) const;
  /// Joins the quarters, and writes the coefficients from `first`.
  void write(const W* x, Piece piece, Size first, std::span<W> out) const;

  /// to = kept·to + factor·(from mod the piece), cut to to.size(). With kept = 0, `to` is not read.
  void fold(std::span<W> to, const Input& from, Piece piece, Residue factor, Residue kept) const;

  /// Whether the kernels take an input as it is.
  static bool can_read(const Input& input) {
    return input.kind ==
           (std::is_same_v<W, double> ? Input::Kind::wide_residues : Input::Kind::words);
  }
  /// Values that a kernel can read for `input`: its own, or a conversion in `room`, which holds a
  /// whole number of vectors.
  const W* residues(const Input& input, W* room) const;
  /// The reverse, for reduced values.
  static Input as_input(std::span<const W> values);

 private:
  template <class Task>
  void for_columns(Size count, Size grain, const Task& task) const;
  void walk_nodes(const ntt::WalkOf<W>& steps, Size at, Size size, Size node, Size count,
                  unsigned threads) const;

  std::shared_ptr<const Table> roots_;
  unsigned threads_;
};

}  // namespace fftcore::detail
