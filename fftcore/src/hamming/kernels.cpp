#include "hamming/kernels.hpp"

#include "platform/dispatch.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "hamming/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "hamming/compare-inl.hpp"
#include "hamming/direct-inl.hpp"
#include "hamming/filters-inl.hpp"
#include "hamming/pairs-inl.hpp"
#include "hamming/planes-inl.hpp"

namespace fftcore::detail::HWY_NAMESPACE {

template <class Code>
constexpr CompareKernels<Code> compare_table = {direct_profile<Code>, direct_sieve<Code>,
                                                verify_alignment<Code>, indicate_matches<Code>,
                                                matches_one_each<Code>};

constexpr auto byte_table = compare_table<std::uint8_t>;
constexpr auto word_table = compare_table<std::uint32_t>;
constexpr PlaneKernels plane_table = {bits_bytes,      encode_bytes,  narrow_words, build_plane,
                                      add_to_counters, read_counters, plane_sieve,  find_at_most,
                                      subtract_field,  subtract_pairs};
constexpr FilterKernels filter_table = {bits_bytes,  find_sites, match_signatures,
                                        cut_stripes, find_piece, run_trials};

}  // namespace fftcore::detail::HWY_NAMESPACE

#if HWY_ONCE
namespace fftcore::detail {

template <>
const CompareKernels<std::uint8_t>& compare_kernels() {
  return *FFTCORE_DISPATCH(byte_table);
}

template <>
const CompareKernels<std::uint32_t>& compare_kernels() {
  return *FFTCORE_DISPATCH(word_table);
}

const FilterKernels& filter_kernels() { return *FFTCORE_DISPATCH(filter_table); }

const PlaneKernels& plane_kernels() { return *FFTCORE_DISPATCH(plane_table); }

}  // namespace fftcore::detail
#endif
