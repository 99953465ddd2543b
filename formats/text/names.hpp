#pragma once

// The words for the values of enums. An enum of another layer gets them from a names_of() beside
// it.

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include <fftcore/convolution.hpp>
#include <fftcore/hamming.hpp>
#include <fftcore/matrix.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/options.hpp>
#include <fftcore/polynomial.hpp>
#include <fftcore/sumset.hpp>

namespace fftcore::formats {

template <class Enum>
struct Named {
  Enum value;
  std::string_view name;
};

constexpr auto names_of(ProductMethod /*tag*/) {
  using enum ProductMethod;
  return std::to_array<Named<ProductMethod>>({{automatic, "auto"},
                                              {schoolbook, "schoolbook"},
                                              {karatsuba, "karatsuba"},
                                              {fft, "fft"},
                                              {blocks, "blocks"}});
}

constexpr auto names_of(ConvolutionMode /*tag*/) {
  using enum ConvolutionMode;
  return std::to_array<Named<ConvolutionMode>>({{full, "full"}, {same, "same"}, {valid, "valid"}});
}

constexpr auto names_of(MatrixMethod /*tag*/) {
  using enum MatrixMethod;
  return std::to_array<Named<MatrixMethod>>(
      {{automatic, "auto"}, {schoolbook, "schoolbook"}, {strassen, "strassen"}});
}

constexpr auto names_of(AlgebraMethod /*tag*/) {
  using enum AlgebraMethod;
  return std::to_array<Named<AlgebraMethod>>({{automatic, "auto"},
                                              {schoolbook, "schoolbook"},
                                              {horner, "horner"},
                                              {estrin, "estrin"},
                                              {lagrange, "lagrange"},
                                              {vandermonde, "vandermonde"},
                                              {tree, "tree"},
                                              {newton, "newton"}});
}

constexpr auto names_of(SumMethod /*tag*/) {
  using enum SumMethod;
  return std::to_array<Named<SumMethod>>(
      {{automatic, "auto"}, {quadratic, "quadratic"}, {bitset, "bitset"}, {fft, "fft"}});
}

constexpr auto names_of(HammingMethod /*tag*/) {
  using enum HammingMethod;
  return std::to_array<Named<HammingMethod>>({{automatic, "auto"},
                                              {naive, "naive"},
                                              {direct, "direct"},
                                              {planes, "planes"},
                                              {fft, "fft"},
                                              {split, "split"},
                                              {mixed, "mixed"},
                                              {filter, "filter"}});
}

constexpr auto names_of(PrimalityTest /*tag*/) {
  using enum PrimalityTest;
  return std::to_array<Named<PrimalityTest>>({{automatic, "auto"},
                                              {fermat, "fermat"},
                                              {solovay_strassen, "solovay-strassen"},
                                              {miller_rabin, "miller-rabin"}});
}

constexpr auto names_of(FactorMethod /*tag*/) {
  using enum FactorMethod;
  return std::to_array<Named<FactorMethod>>({{automatic, "auto"}, {trial, "trial"}, {rho, "rho"}});
}

constexpr auto names_of(Primality /*tag*/) {
  using enum Primality;
  return std::to_array<Named<Primality>>({{below_two, "not prime"},
                                          {composite, "composite"},
                                          {probable_prime, "probable prime"},
                                          {prime, "prime"}});
}

template <class Enum>
constexpr std::string_view name_of(Enum value) {
  for (const Named<Enum>& entry : names_of(value)) {
    if (entry.value == value) return entry.name;
  }
  return {};
}

template <class Enum>
constexpr std::optional<Enum> named(std::string_view name) {
  for (const Named<Enum>& entry : names_of(Enum{})) {
    if (entry.name == name) return entry.value;
  }
  return std::nullopt;
}

template <class Enum>
std::vector<std::string_view> all_names() {
  std::vector<std::string_view> names;
  for (const Named<Enum>& entry : names_of(Enum{})) names.push_back(entry.name);
  return names;
}

}  // namespace fftcore::formats
