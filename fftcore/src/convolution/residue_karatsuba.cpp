#include <algorithm>
#include <vector>

#include "convolution/karatsuba.hpp"
#include "convolution/residue_product.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

struct ResidueRing {
  using Value = ntt::Word;

  void add(MutableWords to, Words from) const { add_multiple(to, from, modulus.reduce(1)); }
  void subtract(MutableWords to, Words from) const { add_multiple(to, from, modulus.value() - 1); }
  void schoolbook(Words a, Words b, MutableWords out) const {
    throw_if_stopped();
    convolution_kernels().short_words(Slice<Value>::whole(a, b), out.data(), modulus.value(),
                                      false);
  }

  void add_multiple(MutableWords to, Words from, Value factor) const {
    const ntt::Term terms[] = {{to.data(), modulus.twiddle(modulus.reduce(1))},
                               {from.data(), modulus.twiddle(factor)}};
    ntt::kernels().combine(to.data(), from.size(), terms, 2, 0, modulus.value());
  }

  /// The input's values, or their conversion in `copy`.
  Words words_of(const Input& input, std::vector<Value>& copy) const {
    if (input.kind == Input::Kind::words)
      return {static_cast<const Value*>(input.data), input.size};
    copy.resize(round_up_to(input.size, row_group));
    convolution_kernels().narrow_residues(input, modulus, copy.data());
    return {copy.data(), input.size};
  }

  ntt::WordModulus modulus;
  Size cutoff = 1;
};

}  // namespace

void multiply_by_karatsuba(const Input& a, const Input& b, Size first, MutableWords out,
                           std::uint32_t modulus, std::uint32_t factor) {
  const ResidueRing ring{ntt::WordModulus(modulus),
                         std::clamp<Size>(std::min(a.size, b.size) / 2, 1, 128)};
  std::vector<ntt::Word> a_copy, b_copy, product(a.size + b.size - 1);
  Karatsuba(ring).multiply(ring.words_of(a, a_copy), ring.words_of(b, b_copy), product);
  const ntt::Term term{&product[first], ring.modulus.twiddle(ring.modulus.reduce(factor))};
  ntt::kernels().combine(out.data(), out.size(), &term, 1, 0, modulus);
}

}  // namespace fftcore::detail
