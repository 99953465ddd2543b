#include "sumset/pieces.hpp"

#include <algorithm>
#include <bit>
#include <memory>
#include <mutex>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "platform/parallel.hpp"
#include "platform/stop.hpp"
#include "sumset/twist.hpp"
#include "transform/ntt/kernels.hpp"

namespace fftcore::detail::sumset {
namespace {

/// Exponents in the order that walks a piece from one cache-sized block to the next.
struct Walk {
  static constexpr std::size_t block = 4096;

  template <class ExponentAt>
  Walk(std::size_t size, std::size_t length, const ExponentAt& exponent_at)
      : indices(size), places(padded_to_groups(size)), rows(places.size()) {
    const auto place_of = [&](std::size_t i) { return exponent_at(i) & (length - 1); };
    std::vector<std::size_t> starts(length / block + 1);
    stoppable_for(size, [&](std::size_t i) { ++starts[place_of(i) / block]; });
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), std::size_t{0});
    stoppable_for(size, [&](std::size_t i) {
      const std::size_t step = starts[place_of(i) / block]++;
      indices[step] = static_cast<std::uint32_t>(i);
      places[step] = static_cast<Word>(place_of(i));
      rows[step] = static_cast<std::uint16_t>(exponent_at(i) >> std::countr_zero(length));
    });
    std::ranges::fill(places.span().subspan(size), 0);
    std::ranges::fill(rows.span().subspan(size), 0);
  }

  std::size_t size() const { return indices.size(); }

  /// At each step: which exponent, and its remainder and quotient by the length.
  Scratch<std::uint32_t> indices;
  Scratch<Word> places;
  Scratch<std::uint16_t> rows;
};

/// A factor of the product, to be folded into one piece after another.
class FoldedFactor {
 public:
  FoldedFactor(const Terms& terms, const ntt::RootTable& roots, Word generator, std::size_t length)
      : terms_(terms),
        p_(roots.modulus().value()),
        length_(length),
        walk_(terms.size(), length, [&](std::size_t i) { return terms.low(i); }),
        twist_(roots, generator, terms.size(), static_cast<std::uint64_t>(terms.last()),
               [&](std::size_t step) { return walk_.rows[step] * length + walk_.places[step]; }) {}

  Scratch<Word> coefficients_at(std::size_t k) const {
    return twist_.at(k, [&](std::size_t step) { return terms_.coefficients[walk_.indices[step]]; });
  }

  /// Writes the piece that `coefficients` are at, and moves them on to the next.
  void fold(Word* coefficients, Word* piece) const {
    const Word p = p_;
    const Word* places = walk_.places.data();
    std::size_t cleared = 0;
    for (std::size_t begin = 0; begin < walk_.size(); begin += Twist::chunk) {
      throw_if_stopped();
      const std::size_t end = std::min(walk_.size(), begin + Twist::chunk);
      const std::size_t reach = std::min(length_, (places[end - 1] | (Walk::block - 1)) + 1);
      std::fill(piece + std::exchange(cleared, reach), piece + reach, 0);
      for (std::size_t i = begin; i < end; ++i) {
        const Word sum = piece[places[i]] + coefficients[i];
        piece[places[i]] = std::min(sum, sum - p);
      }
      twist_.advance(coefficients, begin, padded_to_groups(end));
    }
    std::fill(piece + cleared, piece + length_, 0);
  }

 private:
  const Terms& terms_;
  Word p_;
  std::size_t length_;
  Walk walk_;
  Twist twist_;
};

/// The product modulo one prime.
class PieceProduct {
 public:
  PieceProduct(const Summands& summands, const PiecePlan& plan, const PiecePrime& prime,
               const SumOptions& options)
      : plan_(plan),
        options_(options),
        roots_(ntt::RootTable::get(prime.value, plan.length)),
        prime_(prime.value),
        inverse_generator_(inverse_of(prime_, prime.generator)),
        basis_(prime_, prime_.power(prime.generator, plan.length), plan.pieces),
        a_(summands.a(), *roots_, prime.generator, plan.length) {
    if (!summands.is_square()) b_.emplace(summands.b(), *roots_, prime.generator, plan.length);
  }

  Scratch<Word> coefficients_at(std::span<const Exponent> exponents) const {
    const Walk walk(exponents.size(), plan_.length,
                    [&](std::size_t i) { return static_cast<std::uint64_t>(exponents[i]); });
    const Twist untwist(*roots_, inverse_generator_, walk.size(), plan_.length - 1,
                        [&](std::size_t step) { return walk.places[step]; });
    const std::size_t size = padded_to_groups(walk.size());
    const Word scale =
        montgomery_form(prime_, montgomery_form(prime_, roots_->product_scale(plan_.length)));
    Scratch<Word> total(walk.size());
    std::ranges::fill(total.span(), 0);
    std::mutex mutex;
    share_pieces([&](std::size_t first, std::size_t last) {
      const Scratch<Word> piece(plan_.length);
      const Scratch<Word> factors = untwist.at(first, [](std::size_t) { return Word{1}; });
      Scratch<Word> sums(size);
      std::ranges::fill(sums.span(), 0);
      multiply(first, last, piece.data(), 0, [&](std::size_t k) {
        const std::vector<Word> basis = basis_.polynomial(k, scale);
        Word values[Twist::chunk];
        Word weights[Twist::chunk];
        for (std::size_t begin = 0; begin < size; begin += Twist::chunk) {
          throw_if_stopped();
          const std::size_t count = std::min(Twist::chunk, size - begin);
          for (std::size_t i = 0; i < count; ++i) {
            values[i] = piece[walk.places[begin + i]];
            weights[i] = basis[walk.rows[begin + i]];
          }
          add_pointwise(roots_->field(), &sums[begin], values, weights, &factors[begin], count);
          untwist.advance(factors.data(), begin, begin + count);
        }
      });
      const std::lock_guard lock(mutex);
      stoppable_for(walk.size(), [&](std::size_t step) {
        Word& residue = total[walk.indices[step]];
        residue = prime_.reduce(residue + sums[step]);
      });
    });
    return total;
  }

  /// All coefficients, and zeros up to a whole number of pieces.
  Scratch<Word> coefficients() const {
    Scratch<Word> rows(plan_.pieces * plan_.length);
    share_pieces([&](std::size_t first, std::size_t last) {
      multiply(first, last, &rows[first * plan_.length], plan_.length, [](std::size_t) {});
    });
    interpolate(rows.data());
    return rows;
  }

 private:
  template <class Task>
  void share_pieces(const Task& task) const {
    const std::size_t share = (plan_.pieces + plan_.workers - 1) / plan_.workers;
    parallel_ranges(plan_.pieces, share, plan_.workers, task);
  }

  /// Makes the pieces [first, last), `spacing` words apart, and calls done(k) after each.
  template <class Done>
  void multiply(std::size_t first, std::size_t last, Word* piece, std::size_t spacing,
                const Done& done) const {
    const Scratch<Word> a_coefficients = a_.coefficients_at(first);
    const Scratch<Word> b_coefficients = b_ ? b_->coefficients_at(first) : Scratch<Word>();
    const Scratch<Word> b_piece(b_ ? plan_.length : 0);
    for (std::size_t k = first; k < last; ++k, piece += spacing) {
      throw_if_stopped();
      a_.fold(a_coefficients.data(), piece);
      if (b_) b_->fold(b_coefficients.data(), b_piece.data());
      ntt::kernels().walk(roots_->field(), ntt::whole_product(piece, b_ ? b_piece.data() : piece),
                          0, plan_.length, 0, 1);
      done(k);
      report_progress(options_, 1, plan_.pieces * plan_.primes);
    }
  }

  /// Turns pieces into coefficients in place, a strip of columns at a time.
  void interpolate(Word* rows) const {
    const std::size_t pieces = plan_.pieces;
    const std::size_t width = std::min(plan_.length, Twist::chunk);
    const std::vector<Word> untwists = geometric(prime_, 1, inverse_generator_, pieces);
    std::vector<std::vector<Word>> bases;
    std::vector<std::vector<Word>> within_strip;
    for (std::size_t k = 0; k < pieces; ++k) {
      bases.push_back(basis_.polynomial(k, roots_->product_scale(plan_.length)));
      within_strip.push_back(geometric(prime_, montgomery_form(prime_, 1), untwists[k], width));
    }
    const auto interpolate_columns = [&](std::size_t begin, std::size_t end) {
      const std::size_t spacing = width + word_group;  // Keeps the rows from sharing cache sets.
      const Scratch<Word> strip(pieces * spacing);
      std::vector<ntt::Term> terms(pieces);
      for (std::size_t column = begin; column < end; column += width) {
        throw_if_stopped();
        const auto at_column =
            geometric(prime_, 1, prime_.power(inverse_generator_, column), pieces);
        for (std::size_t k = 0; k < pieces; ++k) {
          multiply_pointwise(roots_->field(), &strip[k * spacing], rows + k * plan_.length + column,
                             within_strip[k].data(), width);
        }
        for (std::size_t row = 0; row < pieces; ++row) {
          for (std::size_t k = 0; k < pieces; ++k) {
            terms[k] = {&strip[k * spacing],
                        prime_.twiddle(prime_.multiply(bases[k][row], at_column[k]))};
          }
          ntt::kernels().combine(rows + row * plan_.length + column, width, terms.data(), pieces, 0,
                                 prime_.value());
        }
      }
    };
    parallel_ranges(plan_.length, 16 * width, plan_.workers, interpolate_columns);
  }

  const PiecePlan& plan_;
  const SumOptions& options_;
  std::shared_ptr<const ntt::RootTable> roots_;
  ntt::WordModulus prime_;
  Word inverse_generator_;
  LagrangeBasis basis_;
  FoldedFactor a_;
  std::optional<FoldedFactor> b_;
};

/// Coefficients from their residues modulo the plan's primes.
class ExactCoefficients {
 public:
  /// residues_of(product) picks the coefficients.
  template <class ResiduesOf>
  ExactCoefficients(const Summands& summands, const PiecePlan& plan, const SumOptions& options,
                    const ResiduesOf& residues_of) {
    for (std::size_t i = 0; i < plan.primes; ++i) {
      residues_[i] = residues_of(PieceProduct(summands, plan, piece_primes[i], options));
    }
  }

  std::uint64_t operator[](std::size_t index) const {
    const std::uint64_t residue = residues_[0][index];
    if (residues_[1].size() == 0) return residue;
    constexpr std::uint64_t p = piece_primes[0].value;
    constexpr std::uint64_t q = piece_primes[1].value;
    constexpr std::uint64_t p_inverse = ntt::WordModulus(q).power(p % q, q - 2);
    return residue + p * ((residues_[1][index] + 2 * q - residue) * p_inverse % q);
  }

 private:
  std::array<Scratch<Word>, piece_primes.size()> residues_;
};

}  // namespace

void search_pieces(const Summands& summands, const Search& search, const PiecePlan& plan,
                   const SumOptions& options) {
  const ExactCoefficients exact(summands, plan, options, [&](const PieceProduct& product) {
    return product.coefficients_at(search.exponents);
  });
  for (std::size_t i = 0; i < search.size(); ++i) search.counts[i] = exact[i];
}

std::uint64_t count_sums_by_pieces(const Summands& summands, const PiecePlan& plan,
                                   const SumOptions& options) {
  static_assert(most_summands < piece_primes[0].value, "no coefficient may vanish modulo it");
  const Scratch<Word> residues =
      PieceProduct(summands, plan, piece_primes[0], options).coefficients();
  return residues.size() - std::ranges::count(residues.span(), Word{0});
}

void list_sums_by_pieces(const Summands& summands, const PiecePlan& plan, const SumReader& reader,
                         const SumOptions& options) {
  const ExactCoefficients exact(summands, plan, options,
                                [](const PieceProduct& product) { return product.coefficients(); });
  const auto length = static_cast<std::size_t>(summands.length());
  std::vector<SumCount> batch(512);
  for (std::size_t exponent = 0; exponent < length;) {
    throw_if_stopped();
    std::size_t size = 0;
    for (; exponent < length && size < batch.size(); ++exponent) {
      batch[size] = {summands.sum_at(exponent), exact[exponent]};
      size += batch[size].pairs != 0 ? 1 : 0;
    }
    reader(std::span(batch).first(size));
  }
}

}  // namespace fftcore::detail::sumset
