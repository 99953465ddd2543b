#include "convolution/word_product.hpp"

#include <algorithm>
#include <stdexcept>

#include "convolution/schoolbook.hpp"
#include "platform/workspace.hpp"

namespace fftcore::detail {

template <class T>
WordProduct<T>::WordProduct(const Slice<T>& slice, const ProductOptions& options,
                            const KeptOperand* kept, Size most_limbs)
    : slice_(kept != nullptr ? slice.with_a_trimmed() : slice.trimmed()),
      kept_(kept),
      threads_(options.threads),
      a_norms_(norms_of(slice_.a)),
      b_norms_(kept != nullptr                 ? kept->norms
               : same_span(slice_.a, slice_.b) ? a_norms_
                                               : norms_of(slice_.b)),
      bound_(TermBound::of(a_norms_, b_norms_)),
      limbs_(std::min(bound_.limbs(), most_limbs)),
      summation_(limb_summation(limbs_)) {
  const std::uint64_t largest = std::max(a_norms_.largest, b_norms_.largest);
  const SliceShape shape = slice_.shape();
  if (std::is_signed_v<T> && limbs_ == 1 && largest >> 31 == 0) {
    const bool packs = largest >> 15 == 0 && TermBound::magnitude(a_norms_, b_norms_) < 0x1p31 - 1;
    const Summation lanes = packs ? Summation::packed : Summation::words;
    if (schoolbook_cost(shape, lanes) < schoolbook_cost(shape, summation_)) summation_ = lanes;
  }
  if (is_plainly_schoolbook(shape, summation_, options.method,
                            static_cast<Size>(bound_.bits) / 30 + 1)) {
    route_.plan.method = ProductMethod::schoolbook;
  } else {
    route_ = or_schoolbook(crt_route(shape, bound_, options.method, kept != nullptr), shape,
                           summation_, options.method);
  }
  report_method(options, route_.plan.method);
}

template <class T>
void WordProduct<T>::read_sums(Size begin, Size end, Callback<const Terms&> reader) const {
  alignas(64) std::uint64_t limbs[3 * crt_tile];
  for (; begin < end; begin += crt_tile) {
    const Slice<T> tile = slice_.part(begin, std::min(begin + crt_tile, end));
    if (summation_ >= Summation::one_limb) {
      for_each_sum(tile, summation_, [&](Size i, const auto& sum) {
        for (int limb = 0; limb < 3; ++limb) limbs[limb * crt_tile + i] = sum.limb(limb);
      });
    } else if constexpr (std::is_signed_v<T>) {
      convolution_kernels().short_signed(tile, reinterpret_cast<std::int64_t*>(limbs), 0,
                                         summation_ == Summation::packed);
    }
    reader({begin, tile.count, {limbs, crt_tile, limbs_}});
  }
}

template <class T>
void WordProduct<T>::multiply(ReadOrder order, Callback<const ResidueRows&> reader) const {
  multiply_modulo_primes(
      {input_of(slice_.a, a_norms_), input_of(slice_.b, b_norms_), slice_.first, slice_.count,
       route_, threads_, kept_ != nullptr ? &kept_->spectra : nullptr},
      order, reader);
}

template <class T>
void WordProduct<T>::read(ReadOrder order, Callback<const Terms&> reader) const {
  if (route_.plan.method == ProductMethod::schoolbook) {
    return share_schoolbook(slice_.shape(), order == ReadOrder::concurrent ? threads_ : 1,
                            [&](Size begin, Size end) { read_sums(begin, end, reader); });
  }
  multiply(order, [&](const ResidueRows& rows) {
    alignas(64) std::uint64_t limbs[3 * crt_tile];
    rebuild_exactly(route_.basis, bound_.is_signed, rows, {limbs, crt_tile, limbs_});
    reader({rows.begin, rows.count, {limbs, crt_tile, limbs_}});
  });
}

template <class T>
void WordProduct<T>::write(std::uint64_t* out) const {
  if (route_.plan.method == ProductMethod::schoolbook) {
    return read(ReadOrder::concurrent, [&](const Terms& terms) {
      std::copy_n(terms.rows.data, terms.count, out + terms.begin);
    });
  }
  multiply(ReadOrder::concurrent, [&](const ResidueRows& rows) {
    write_whole_groups(out + rows.begin, rows.count, [&](std::uint64_t* to) {
      rebuild_exactly(route_.basis, bound_.is_signed, rows, {to, 0, 1});
    });
  });
}

template class WordProduct<std::uint32_t>;
template class WordProduct<std::uint64_t>;
template class WordProduct<std::int64_t>;

void multiply_signed(const Slice<std::int64_t>& slice, std::int64_t* out, bool spares_out,
                     const ProductOptions& options, const KeptOperand* kept) {
  const WordProduct product(slice, options, kept);
  if (product.limbs() == 1) return product.write(reinterpret_cast<std::uint64_t*>(out));
  Workspace<std::int64_t> memory(spares_out ? slice.count : 0);
  std::int64_t* const to = spares_out ? memory.data() : out;
  product.read(ReadOrder::concurrent, [&](const Terms& terms) {
    const auto [data, stride, limbs] = terms.rows;
    std::uint64_t excess = 0;
    for (Size limb = 1; limb < limbs; ++limb) {
      for (Size i = 0; i < terms.count; ++i) excess |= data[limb * stride + i] + (data[i] >> 63);
    }
    if (excess != 0) throw std::overflow_error("a term does not fit 64 bits");
    std::copy_n(reinterpret_cast<const std::int64_t*>(data), terms.count, to + terms.begin);
  });
  if (spares_out) std::copy_n(to, slice.count, out);
}

}  // namespace fftcore::detail
