#pragma once

// Takes every input through the readers on several threads, and keeps the output in order.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "hamming/input/batch.hpp"
#include "hamming/matcher.hpp"
#include "hamming/request.hpp"
#include "hamming/sequencer.hpp"

namespace fftcore::app::hamming {

/// One batch in the hands of one thread, whose buffers serve its next batch too.
struct Work {
  Batch batch;
  Codes codes;
  const Matcher* matcher = nullptr;
  std::vector<std::uint32_t> distances;
  /// The symbols that each method has searched.
  std::vector<std::uint64_t> effort = std::vector<std::uint64_t>(method_names().size());
  Sequencer* sequencer = nullptr;
  Sequencer::Slot slot;

  /// Runs `action`, which holds about `bytes`, after those of all earlier batches and never beside
  /// another. It may run after this batch is gone.
  void in_order(std::size_t bytes, std::function<void()> action) const {
    sequencer->add(slot, bytes, std::move(action));
  }

  /// The distances of the alignments that `stretch` owns; valid until the next call.
  std::span<const std::uint32_t> profile(const Stretch& stretch, std::size_t query);
  void find(std::uint32_t k, const Matcher::Report& report);
};

/// How many symbols --format grep shows on both sides of a hit, at most.
std::size_t context_of(const Request& request, Alphabet alphabet);

/// Calls `process` on every batch, from several threads at once. Throws the first failure in the
/// order of the input, after all that precedes it has had its turn.
void scan(const Request& request, const std::function<void(Work&)>& process);

}  // namespace fftcore::app::hamming
