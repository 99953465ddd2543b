// `fft` is a truncated transform. A result of any length is covered by a few nodes M_1, M_2, … of
// the tree of factors, of descending size, and is rebuilt from its remainders r_j in Newton's form:
//
//   f = g_1 + M_1·(g_2 + M_2·(g_3 + …)),  deg g_j < deg M_j.
//
// A later node divides the sibling x^s + c of M_i = x^s − c, so modulo it M_i is the constant −2c.
// Hence g_j = (r_j − Σ_{i<j} K_i·(g_i mod M_j)) / K_j, where K_j = Π_{i<j} −2c_i.
//
// A last g that is shorter than every M_j is just the last terms of f, and needs no transform.

#include "convolution/residue_product.hpp"

#include <algorithm>
#include <array>

#include "platform/parallel.hpp"
#include "platform/workspace.hpp"

namespace fftcore::detail {
namespace {

/// out = the terms from `first`, of which the residues hold the lower half and the upper.
void unpack(Words residues, bool is_signed, Size first, MutableWords out) {
  const Size half = residues.size(), lower = std::min(out.size(), half - std::min(first, half));
  const auto kernel = convolution_kernels().unpack;
  if (lower > 0) kernel(&residues[first], lower, is_signed, false, out.data());
  if (lower == out.size()) return;
  kernel(&residues[first + lower - half], out.size() - lower, is_signed, true, &out[lower]);
}

}  // namespace

/// Where the operands are transformed: x unless the output has room, and y unless it needs none.
template <class W>
struct ResidueProduct<W>::Memory {
  Memory(const Task& task, Size length)
      : has_x(!task.is_roomy),
        has_y(task.spectrum == nullptr && !task.a.same_as(task.b)),
        values((has_x ? length : 0) + (has_y ? length : 0)),
        x(values.data()),
        y(x + (has_x ? length : 0)) {}

  bool has_x, has_y;
  Workspace<W> values;
  W *x, *y;
};

template <class W>
ResidueProduct<W>::ResidueProduct(std::uint64_t prime, const Plan& plan, std::uint64_t factor,
                                  unsigned threads)
    : plan_(plan),
      factor_(static_cast<Residue>(factor)),
      threads_(threads),
      nodes_(static_cast<Residue>(prime), plan.cover() * (plan.packing != Packing::none ? 2 : 1),
             threads) {}

template <class W>
Size ResidueProduct<W>::count_pieces() const {
  return plan_.lengths.size() - static_cast<Size>(std::ranges::count(plan_.lengths, 0));
}

template <class W>
Piece ResidueProduct<W>::piece(Size index) const {
  const auto& lengths = plan_.lengths;
  // Node 2 is x^s − packed_root, where a polynomial's upper half lies on its lower times that root.
  if (plan_.packing != Packing::none) return {lengths[0], lengths[0] / 2};
  return {(index > 0 ? lengths[0] : 0) + (index > 1 ? lengths[1] : 0), lengths[index]};
}

/// K_j / K_(j+1), which is −1/2c_j.
template <class W>
auto ResidueProduct<W>::step_after(Size index) const -> Residue {
  const Residue minus_half = nodes_.modulus().value() / 2;
  return nodes_.modulus().multiply(minus_half,
                                   nodes_.roots().inverse_constant_of(piece(index).node()));
}

template <class W>
void ResidueProduct<W>::prepare(const Input& b, W* spectrum) const {
  Residue factor = factor_;
  for (Size j = 0; j < count_pieces(); ++j) {
    if (j > 0) factor = nodes_.modulus().multiply(factor, step_after(j - 1));
    W* const y = spectrum + (j > 0 ? piece(j).offset : 0);
    nodes_.read(b, piece(j), nodes_.scale_for(piece(j), factor), y);
    nodes_.walk({.y = y}, piece(j));
  }
}

/// out = the terms of factor·a·b mod the piece, from `first`. The task's spectrum is the piece's,
/// and has that factor in it.
template <class W>
void ResidueProduct<W>::multiply_modulo(const Task& task, Piece piece, Residue factor,
                                        Memory& memory) const {
  W* const x = memory.has_x ? memory.x : task.out.data();
  const bool is_square = task.spectrum == nullptr && !memory.has_y;
  const Residue scale = nodes_.scale_for(piece, factor);
  nodes_.read(task.a, piece, 1, x);
  if (memory.has_y) nodes_.read(task.b, piece, scale, memory.y);
  nodes_.walk(task.spectrum != nullptr ? ntt::product_by_spectrum(x, task.spectrum)
                                       : ntt::whole_product(x, is_square ? x : memory.y),
              piece);
  const bool packed = plan_.packing != Packing::none;
  const std::span<W> out = packed ? std::span(x, piece.size) : task.out;
  nodes_.write(x, piece, packed ? 0 : task.first, out);
  // The scale need not have a square root, so a square takes it afterwards.
  if (is_square) nodes_.fold(out, nodes_.as_input({}), piece, 0, scale);
  if constexpr (std::is_same_v<W, ntt::Word>) {
    if (packed) unpack(out, plan_.packing == Packing::signed_terms, task.first, task.out);
  }
}

template <class W>
void ResidueProduct<W>::multiply_in_pieces(const Task& task) const {
  const auto& modulus = nodes_.modulus();
  const std::span<W> out = task.out;
  const auto part_of = [&](Piece part) {
    return out.subspan(part.offset, std::min(part.size, out.size() - part.offset));
  };
  Memory memory(task, plan_.lengths[0]);
  // Each piece reads the whole operands, so they are converted once, unless memory is dearer.
  const bool converts = count_pieces() > 1 && !nodes_.can_read(task.a) && out.size() >> 22 == 0;
  const Size a_room = round_up_to(task.a.size, row_group);
  Workspace<W> converted(converts ? a_room + round_up_to(task.b.size, row_group) : 0);
  const auto convert = [&](const Input& input, Size at) {
    return nodes_.as_input({nodes_.residues(input, converted.data() + at), input.size});
  };
  const Input a = converts ? convert(task.a, 0) : task.a;
  const Input b = converts && memory.has_y ? convert(task.b, a_room) : task.b;
  Size count = 0;
  std::array<Residue, std::tuple_size_v<decltype(plan_.lengths)>> ratios{};  // K_i / K_count
  for (; count < count_pieces() && piece(count).offset < out.size(); ++count) {
    ratios[count] = 1;
    for (Size i = 0; i < count; ++i) ratios[i] = modulus.multiply(ratios[i], step_after(count - 1));
    const Piece current = piece(count);
    multiply_modulo({a, b, task.spectrum != nullptr ? task.spectrum + current.offset : nullptr, 0,
                     part_of(current)},
                    current, modulus.multiply(ratios[0], factor_), memory);
    for (Size i = 0; i < count; ++i) {
      nodes_.fold(part_of(current), nodes_.as_input(part_of(piece(i))), current,
                  modulus.negate(ratios[i]), 1);
    }
  }
  if (plan_.cover() < out.size()) {
    multiply_tail(task, out.subspan(plan_.cover()));
    ++count;
  }

  // From the inside out: g + (x^s − c)·h is h where it already lies, and −c·h added to g.
  for (; count > 1; --count) {
    const Piece outer = piece(count - 2);
    const Residue minus_constant = modulus.negate(nodes_.roots().constant_of(outer.node()));
    for (Size at = outer.offset + outer.size; at < out.size(); at += outer.size) {
      const std::span<W> part = part_of({at, outer.size});
      nodes_.fold(out.subspan(at - outer.size, part.size()), nodes_.as_input(part), outer,
                  minus_constant, 1);
    }
  }
}

/// The last terms are a combination of shifted copies of a's last terms.
template <class W>
void ResidueProduct<W>::multiply_tail(const Task& task, std::span<W> tail) const {
  const auto& modulus = nodes_.modulus();
  const auto last_terms = [&](const Input& input, Residue factor, W* end) {
    const Size count = std::min(input.size, tail.size());
    nodes_.fold({end - count, count}, input.part(input.size - count, count), {0, longest_tail},
                factor, 0);
    return count;
  };
  W a[3 * longest_tail] = {}, b[longest_tail], sums[longest_tail];
  last_terms(task.a, factor_, a + longest_tail);
  const Size count = last_terms(task.b, 1, b + longest_tail);
  std::array<ntt::TermOf<W>, longest_tail> terms;
  for (Size j = 0; j < count; ++j) {
    const W weight = b[longest_tail - 1 - j];
    if constexpr (std::is_same_v<W, double>) {
      terms[j] = {a + j, modulus.twiddle(modulus.residue_of(weight))};
    } else {
      terms[j] = {a + j, modulus.twiddle(weight)};
    }
  }
  for (Size j = 0; j < count; j += 4) {
    const Size carried = j > 0 ? 1 : 0;
    if (j > 0) terms[j - 1] = {sums, modulus.twiddle(1)};
    nodes_.roots().kernels().combine(sums, longest_tail, &terms[j - carried],
                                     std::min<Size>(count - j, 4) + carried, 0,
                                     nodes_.roots().field().p);
  }
  std::copy(std::end(sums) - tail.size(), std::end(sums), tail.begin());
}

/// Overlap-save: the last length − m + 1 terms of a block's cyclic product have not wrapped.
template <class W>
void ResidueProduct<W>::multiply_in_blocks(const Task& task) const {
  const Size length = plan_.lengths[0], step = length - task.b.size + 1;
  const Size blocks = (task.out.size() + step - 1) / step;
  const bool shares_blocks = threads_ > 1 && blocks >= Size{2} * threads_;
  const ResidueProduct product(nodes_.modulus().value(), plan_, factor_,
                               shares_blocks ? 1 : threads_);
  const Size share =
      std::min(blocks / (Size{4} * std::max(threads_, 1U)), (Size{1} << 20) / step) + 1;
  const auto run = [&](Size begin, Size end) {
    Memory memory({task.a, task.b, task.spectrum, 0, {}}, length);
    for (; begin < end; begin += step) {
      const SliceShape block{task.a.size, task.b.size, task.first + begin,
                             std::min(step, end - begin)};
      const Input window = task.a.part(block.a_begin(), block.a_end() - block.a_begin());
      product.multiply_modulo({window, task.b, task.spectrum, block.first - block.a_begin(),
                               task.out.subspan(begin, block.count)},
                              piece(0), factor_, memory);
    }
  };
  parallel_ranges(task.out.size(), share * step, shares_blocks ? threads_ : 1, run);
}

/// The sum of the slices of a times each strip of b.
template <class W>
void ResidueProduct<W>::multiply_in_strips(const Task& task) const {
  const Size n = task.a.size, m = task.b.size, end = task.first + task.out.size();
  const bool is_cut = plan_.strip < m;
  Workspace<W> memory(plan_.lengths[0] + (is_cut ? std::min(task.out.size(), n + plan_.strip) : 0));
  W* const spectrum = memory.data();
  if (is_cut) std::ranges::fill(task.out, 0);
  for (Size start = 0; start < std::min(m, end); start += plan_.strip) {
    const Input strip = task.b.part(start, std::min(plan_.strip, m - start));
    const Size from = std::max(task.first, start), to = std::min(end, start + n + strip.size - 1);
    if (from >= to) continue;
    const std::span<W> part = task.out.subspan(from - task.first, to - from);
    const std::span<W> terms = is_cut ? std::span(spectrum + plan_.lengths[0], part.size()) : part;
    prepare(strip, spectrum);
    multiply_in_blocks({task.a, strip, spectrum, from - start, terms});
    if (is_cut) nodes_.fold(part, nodes_.as_input(terms), {0, std::bit_ceil(part.size())}, 1, 1);
  }
}

template <class W>
void ResidueProduct<W>::multiply(const Task& task) const {
  if (plan_.method == ProductMethod::blocks) {
    return task.spectrum != nullptr ? multiply_in_blocks(task) : multiply_in_strips(task);
  }
  if (plan_.wraps) {
    Memory memory({task.a, task.b, task.spectrum, 0, {}}, plan_.lengths[0]);
    return multiply_modulo(task, piece(0), factor_, memory);
  }
  const Size total = task.a.size + task.b.size - 1;
  if (task.out.size() == total) return multiply_in_pieces(task);
  Workspace<W> whole(std::max(total, plan_.cover()));
  multiply_in_pieces({task.a, task.b, task.spectrum, 0, {whole.data(), total}, true});
  std::copy_n(whole.data() + task.first, task.out.size(), task.out.begin());
}

template class ResidueProduct<ntt::Word>;
template class ResidueProduct<double>;

}  // namespace fftcore::detail
