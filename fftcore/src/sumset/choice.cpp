#include "sumset/choice.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <string>
#include <thread>

#include "sumset/bit_set.hpp"
#include "sumset/pairs.hpp"
#include "sumset/pieces.hpp"

namespace fftcore::detail::sumset {
namespace {

/// The share of a full search's cost that is spent on looking for an early witness first.
constexpr double probe_share = 0.08;
/// The bit set's time grows with its size even where it is empty.
constexpr double most_bit_set_bytes = 0x1p36;

std::string megabytes(double bytes) { return std::to_string(std::llround(bytes / 1e6)) + " MB"; }

class Choice {
 public:
  /// `search` is null if the whole product is wanted.
  Choice(const Summands& summands, const Search* search, const SumOptions& options)
      : summands_(summands), search_(search), options_(options), method_(options.method) {
    if (options.threads > 1) {
      options_.threads = std::min(options.threads, std::thread::hardware_concurrency());
    }
    options_.threads = std::max(options_.threads, 1U);
    if (method_ == SumMethod::automatic || method_ == SumMethod::fft) {
      plan_ = plan_pieces(summands, search != nullptr ? search->size() : 0, options_);
    }
    if (method_ == SumMethod::fft && !plan_.fits()) refuse("fft", plan_.bytes);
    if (method_ == SumMethod::bitset && bit_set_bytes() > limit())
      refuse("bitset", bit_set_bytes());
  }

  /// Chooses between `quadratic`, which costs so much on one thread, and `fft`.
  void weigh_pairs(double pair_cost) {
    pair_cost /= options_.threads;
    cost_ = std::min(pair_cost, plan_.cost);
    method_ = pair_cost <= plan_.cost ? SumMethod::quadratic : SumMethod::fft;
  }

  /// Builds the bit set if it may win, and then measures whether it does.
  void weigh_bit_set() {
    const double tiles =
        search_ != nullptr ? ShiftedBits::tiles_of(*search_) : ShiftedBits::tiles_of(summands_);
    if (bit_set_bytes() > limit()) return;
    if (ShiftedBits::hopeful_cost(summands_, tiles / options_.threads) >= cost_) return;
    const double cost = search_ != nullptr ? bits().cost(*search_) : bits().cost();
    if (cost / options_.threads < cost_) {
      method_ = SumMethod::bitset;
    } else {
      bits_.reset();
    }
  }

  /// Reports the method, and returns it.
  SumMethod commit() const {
    if (options_.method_used != nullptr) *options_.method_used = method_;
    return method_;
  }

  double cost() const { return cost_; }
  const SumOptions& options() const { return options_; }
  const PiecePlan& plan() const { return plan_; }
  const ShiftedBits& bits() { return bits_ ? *bits_ : bits_.emplace(summands_); }

 private:
  double limit() const { return static_cast<double>(options_.memory_limit); }
  double bit_set_bytes() const {
    const double bytes = ShiftedBits::bytes(summands_);
    return bytes > most_bit_set_bytes ? INFINITY : bytes;
  }

  [[noreturn]] void refuse(const std::string& method, double bytes) const {
    if (std::isinf(bytes)) {
      throw std::length_error("the values span too wide a range for the " + method + " method");
    }
    throw std::length_error("the " + method + " method needs " + megabytes(bytes) +
                            " of memory, and " + megabytes(limit()) + " is available");
  }

  const Summands& summands_;
  const Search* search_;
  SumOptions options_;
  SumMethod method_;
  double cost_ = 0;
  PiecePlan plan_;
  std::optional<ShiftedBits> bits_;
};

}  // namespace

void report_trivial(const SumOptions& options) {
  if (options.method_used == nullptr) return;
  *options.method_used =
      options.method == SumMethod::automatic ? SumMethod::quadratic : options.method;
}

void search_product(const Summands& summands, const Search& search, bool presence_settles,
                    const SumOptions& options) {
  Choice choice(summands, &search, options);
  std::size_t done = 0;
  if (options.method == SumMethod::automatic) {
    choice.weigh_pairs(pair_search_cost(summands, search));
    if (search.settles) {
      const double hope = presence_settles
                              ? ShiftedBits::hopeful_cost(summands, ShiftedBits::tiles_of(search))
                              : choice.cost();
      done = probe_pairs(summands, search, probe_share * std::min(hope, choice.cost()));
      if (done == search.size()) return report_trivial(options);
    }
    if (presence_settles) choice.weigh_bit_set();
  }
  switch (choice.commit()) {
    case SumMethod::fft:
      return search_pieces(summands, search.from(done), choice.plan(), choice.options());
    case SumMethod::bitset:
      return choice.bits().search(search.from(done), choice.options());
    default:
      search_pairs(summands, search.from(done), choice.options());
  }
}

std::uint64_t count_product_terms(const Summands& summands, const SumOptions& options) {
  Choice choice(summands, nullptr, options);
  if (options.method == SumMethod::automatic) {
    choice.weigh_pairs(pair_sweep_cost(summands, false));
    choice.weigh_bit_set();
  }
  switch (choice.commit()) {
    case SumMethod::fft:
      return count_sums_by_pieces(summands, choice.plan(), choice.options());
    case SumMethod::bitset:
      return choice.bits().count_sums(choice.options());
    default:
      return count_sums_of_pairs(summands, choice.options());
  }
}

void list_product_terms(const Summands& summands, const SumReader& reader,
                        const SumOptions& options) {
  Choice choice(summands, nullptr, options);
  if (options.method == SumMethod::automatic) choice.weigh_pairs(pair_sweep_cost(summands, true));
  switch (choice.commit()) {
    case SumMethod::fft:
      return list_sums_by_pieces(summands, choice.plan(), reader, choice.options());
    case SumMethod::bitset:
      return choice.bits().list_sums(reader, choice.options());
    default:
      return list_sums_of_pairs(summands, reader, choice.options());
  }
}

}  // namespace fftcore::detail::sumset
