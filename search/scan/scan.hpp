#pragma once

// Takes every input through the readers on several threads, and keeps the output in order.

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "query/matcher.hpp"
#include "query/request.hpp"
#include "scan/sequencer.hpp"
#include "sequences/batch.hpp"

namespace fftcore::search {

/// A thread passes on what it has made once it is this long.
inline constexpr std::size_t piece_bytes = std::size_t{1} << 18;

/// One batch in the hands of one thread, whose buffers serve its next batch too.
struct Work {
  Batch batch;
  /// An index into the request's inputs.
  std::size_t input = 0;
  Codes codes;
  /// Parts of `codes`, where only those are searched.
  Codes excerpt;
  const Matcher* matcher = nullptr;
  std::vector<std::uint32_t> distances;
  /// The symbols that each method has searched.
  std::array<std::uint64_t, formats::names_of(HammingMethod{}).size()> effort{};
  Sequencer* sequencer = nullptr;
  Sequencer::Slot slot;

  /// Runs `action`, which holds about `bytes`, after those of all earlier batches and never beside
  /// another. It may run after this batch is gone, and ends the scan by throwing Sequencer::Halt.
  void in_order(std::size_t bytes, std::function<void()> action) const {
    sequencer->add(slot, bytes, std::move(action));
  }

  /// The distances of the alignments that `stretch` owns; valid until the next call.
  std::span<const std::uint32_t> profile(const Stretch& stretch, std::size_t query);
  void find(const Codes& text, std::span<const std::size_t> cuts, std::uint32_t k,
            const Matcher::Report& report);
};

/// How many symbols on both sides of a hit are in sight, for its line.
std::size_t line_reach(const Request& request, Alphabet alphabet);

/// How many symbols on both sides of its start decide a hit by edits.
std::size_t edit_context(const Request& request, const Matcher& matcher);

using Process = std::function<void(Work&)>;

/// Calls `process` on every batch, from several threads at once, and then `finish`, while the
/// matchers still exist. Throws the first failure in the order of the input, after all that
/// precedes it has had its turn, unless it is a file's and the request has on_unreadable.
void scan(const Request& request, const Context& context, const Process& process,
          const std::function<void()>& finish = {});

}  // namespace fftcore::search
