#include "convolution/node_product.hpp"

#include <algorithm>
#include <array>

#include "convolution/kernels/kernels.hpp"
#include "platform/parallel.hpp"

namespace fftcore::detail {
namespace {

/// Columns of a node that make one task.
constexpr Size task_columns = Size{1} << 14;

}  // namespace

template <class W>
const W* NodeProduct<W>::residues(const Input& input, W* room) const {
  if (can_read(input)) return static_cast<const W*>(input.data);
  if constexpr (std::is_same_v<W, double>) {
    convolution_kernels().wide_residues(input, roots_->field().p, room);
  } else {
    convolution_kernels().narrow_residues(input, modulus(), room);
  }
  return room;
}

template <class W>
Input NodeProduct<W>::as_input(std::span<const W> values) {
  if constexpr (std::is_same_v<W, double>) {
    return {values.data(), values.size(), 0};
  } else {
    return values;
  }
}

template <class W>
template <class Task>
void NodeProduct<W>::for_columns(Size count, Size grain, const Task& task) const {
  if (count <= grain) return task(0, count);
  parallel_ranges(count, task_columns, threads_, [&](Size begin, Size end) {
    for (; begin < end; begin += grain) task(begin, std::min(end, begin + grain));
  });
}

template <class W>
void NodeProduct<W>::read(const Input& values, Piece piece, Residue scale, W* x) const {
  Input input = values;
  if (input.size > piece.size) {
    fold({x, piece.size}, input, piece, 1, 0);
    input = as_input({x, piece.size});
  }
  const bool readable = can_read(input);
  const Size quarter = piece.size / 4;
  const ntt::SourceOf<W> source{readable ? static_cast<const W*>(input.data) : x, input.size,
                                modulus().twiddle(scale)};
  for_columns(quarter, readable ? task_columns : conversion_tile, [&](Size begin, Size end) {
    // A short piece's four rows are adjacent, and are converted as one.
    const Size width = end - begin == quarter ? piece.size : end - begin;
    for (Size at = begin; !readable && at < input.size; at += std::max(width, quarter)) {
      residues(input.part(at, std::min(width, input.size - at)), x + at);
    }
    roots_->kernels().split_from(roots_->field(), source, x, quarter, piece.node(), begin, end);
  });
}

template <class W>
void NodeProduct<W>::walk(const ntt::WalkOf<W>& steps, Piece piece, Size quarters) const {
  walk_nodes(steps, 0, piece.size / 4, 4 * piece.node(), quarters, threads_);
}

/// Goes breadth first until every thread has nodes of its own, and they are small enough for a
/// request to stop to be seen soon.
template <class W>
void NodeProduct<W>::walk_nodes(const ntt::WalkOf<W>& steps, Size at, Size size, Size node,
                                Size count, unsigned threads) const {
  constexpr Size least_shared_node = 4096, longest_unbroken_node = Size{1} << 20;
  const auto& kernels = roots_->kernels();
  const auto& field = roots_->field();
  if (size < least_shared_node || (threads <= 1 && size * count <= longest_unbroken_node)) {
    return kernels.walk(field, steps, at, size, node, count);
  }
  const bool shares_evenly = threads <= 1 || count % threads == 0 || count >= Size{4} * threads;
  if (count > 1 && (shares_evenly || size < 4 * least_shared_node)) {
    return parallel_for(count, threads,
                        [&](Size k) { walk_nodes(steps, at + k * size, size, node + k, 1, 1); });
  }
  const Size quarter = size / 4;
  const auto pass = [&](auto kernel, W* x) {
    if (x == nullptr) return;
    parallel_ranges(quarter, task_columns, threads, [&](Size begin, Size end) {
      kernel(field, x + at + begin, quarter, end - begin, node, count);
    });
  };
  if (steps.x != steps.y) pass(kernels.split, steps.x);
  pass(kernels.split, steps.y);
  walk_nodes(steps, at, quarter, 4 * node, 4 * count, threads);
  pass(kernels.join, steps.joined);
}

template <class W>
void NodeProduct<W>::write(const W* x, Piece piece, Size first, std::span<W> out) const {
  const Size quarter = piece.size / 4;
  for_columns(quarter, task_columns, [&](Size begin, Size end) {
    roots_->kernels().join_to(roots_->field(), {out.data(), first, out.size()}, x, quarter,
                              piece.node(), begin, end);
  });
}

template <class W>
void NodeProduct<W>::fold(std::span<W> to, const Input& from, Piece piece, Residue factor,
                          Residue kept) const {
  const Residue constant = roots_->constant_of(piece.node());
  const auto one = roots_->field().roots[0];
  for_columns(to.size(), can_read(from) ? task_columns : conversion_tile,
              [&](Size begin, Size end) {
                // More rows at once would collide in the cache, being a power of two apart.
                constexpr Size most_rows = 4;
                alignas(64) W converted[most_rows + 1][conversion_tile];
                std::array<ntt::TermOf<W>, most_rows + 1> terms;
                Size count = 0, size = end - begin;
                W* const sum = &to[begin];
                const auto flush = [&] {
                  roots_->kernels().combine(sum, size, terms.data(), count, 0, roots_->field().p);
                  terms[0] = {sum, one};
                  count = 1;
                };
                if (kept != 0) terms[count++] = {sum, modulus().twiddle(kept)};
                Residue weight = factor;
                for (Size row = begin; row < from.size; row += piece.size) {
                  const bool is_short = from.size - row < size;
                  if (is_short || count == terms.size()) flush();
                  if (is_short) size = from.size - row;
                  terms[count] = {residues(from.part(row, size), converted[count]),
                                  modulus().twiddle(weight)};
                  ++count;
                  weight = modulus().multiply(weight, constant);
                }
                flush();
              });
}

template class NodeProduct<ntt::Word>;
template class NodeProduct<double>;

}  // namespace fftcore::detail
