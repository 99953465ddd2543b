#include "scan/scan.hpp"

#include <map>
#include <memory>
#include <system_error>

#include "query/patterns.hpp"
#include "text/ascii.hpp"
#include "text/context.hpp"

namespace fftcore::search {
namespace {

/// The sum of the inputs' sizes, or 0 if one has none.
std::uint64_t total_size(const std::vector<Input>& inputs) {
  std::uint64_t total = 0;
  for (const Input& input : inputs) {
    if (!input.size) return 0;
    total += *input.size;
  }
  return total;
}

/// Small enough for the second-level cache, and long enough that the overlap costs little.
std::size_t chunk_size(const Matcher& matcher) {
  std::size_t pattern_bytes = 0;
  for (const Query& query : matcher.queries()) {
    pattern_bytes = std::max(pattern_bytes, query.symbols.size());
  }
  const std::size_t size =
      std::clamp<std::size_t>(std::size_t{8} << 20, 2 * pattern_bytes, 32 * pattern_bytes);
  return std::max<std::size_t>(size, 1 << 17) / (matcher.alphabet() == Alphabet::bits ? 8 : 1);
}

/// The alphabet follows the pattern, so a protein motif or a mistyped primer can mislead it.
void warn_of_other_alphabet(std::string_view sample, Alphabet alphabet, const std::string& file,
                            const Context& context) {
  std::size_t letters = 0;
  std::size_t bases = 0;
  while (!sample.empty() && letters < 1000) {
    const std::string_view line = take_while(sample, [](char c) { return c != '\n' && c != '\r'; });
    take_while(sample, is_space);
    if (line.starts_with('+')) break;
    if (line.find_first_of(">;@") != std::string_view::npos) continue;
    letters += std::ranges::count_if(line, is_letter);
    bases += std::ranges::count_if(line, [](char c) { return is_nucleotide(c) || c == 'X'; });
  }
  if (letters < 100) return;
  if (alphabet == Alphabet::dna && 10 * bases < 9 * letters) {
    context.warn(
        {}, file + " looks like protein, but the pattern reads as DNA; see --alphabet protein");
  } else if (alphabet == Alphabet::protein && bases == letters) {
    context.warn(
        {}, file +
                " looks like DNA, but a pattern has a letter that is no IUPAC code, so both are " +
                "compared as protein");
  }
}

/// A file that is being read. One thread at a time fetches its chunks, and they are decoded in
/// turn.
struct OpenInput {
  const Input* input = nullptr;
  /// Follows the slots of its batches.
  Sequencer::Slot end{};
  std::optional<Reader> reader{};
  /// The input itself, under whatever the reader has put on it, and how much of it is reported.
  const ByteStream* stream = nullptr;
  std::uint64_t reported = 0;
  const Matcher* matcher = nullptr;
  std::size_t chunk_size = 0;
  bool is_busy = false;
  std::size_t fetched = 0;
  std::size_t decoded = 0;
  bool has_failed = false;
};

class Scanner {
 public:
  Scanner(const Request& request, const Context& context, const Process& process)
      : request_(request),
        context_(context),
        process_(process),
        total_size_(total_size(request.inputs)),
        advance_(context.start_task("hamming", total_size_ > 0)),
        most_threads_(request.threads) {}

  void run() {
    work();
    // A thread is started only by one that is still at work.
    for (std::size_t joined = 0;; ++joined) {
      std::unique_lock lock(mutex_);
      if (joined == helpers_.size()) break;
      std::thread& helper = helpers_[joined];
      lock.unlock();
      helper.join();
    }
    try {
      if (const std::exception_ptr failure = sequencer_.failure()) std::rethrow_exception(failure);
    } catch (const Sequencer::Halt&) {
      // The consumer has had enough, which is no failure.
    }
    const auto* busiest = std::ranges::max_element(effort_);
    if (*busiest > 0 && request_.on_method) {
      request_.on_method(name_of(static_cast<HammingMethod>(busiest - effort_.begin())));
    }
  }

 private:
  using InputPointer = std::shared_ptr<OpenInput>;

  void work() {
    Work work;
    work.sequencer = &sequencer_;
    Bytes chunk;
    while (const InputPointer input = claim_input()) {
      work.slot = sequencer_.open_before(input->end);
      std::exception_ptr failure;
      try {
        if (read_batch(input, chunk, work)) process_(work);
      } catch (...) {
        failure = std::current_exception();
      }
      sequencer_.close(work.slot, failure);
    }
    const std::lock_guard lock(mutex_);
    for (std::size_t i = 0; i < effort_.size(); ++i) effort_[i] += work.effort[i];
  }

  /// The first file that nobody is fetching from, so that the first slot never lacks a thread.
  InputPointer claim_input() {
    std::unique_lock lock(mutex_);
    const auto first_free = [&] { return std::ranges::find(open_, false, &OpenInput::is_busy); };
    wait_until(changed_, lock, [&] {
      return open_.empty() || first_free() != open_.end() || next_input_ < request_.inputs.size();
    });
    if (sequencer_.failure()) return nullptr;
    if (first_free() == open_.end()) {
      if (next_input_ == request_.inputs.size()) return nullptr;
      open_.push_back(std::make_shared<OpenInput>());
      open_.back()->input = &request_.inputs[next_input_++];
      open_.back()->end = sequencer_.open_last();
    }
    InputPointer input = *first_free();
    input->is_busy = true;
    return input;
  }

  /// False if an earlier batch of the file has failed.
  bool read_batch(const InputPointer& input, Bytes& chunk, Work& work) {
    const std::size_t turn = input->fetched++;
    bool is_last = true;
    try {
      context_.throw_if_stopped();
      if (turn == 0) open(*input);
      is_last = input->reader->fetch(input->chunk_size, chunk);
      report_progress(*input);
    } catch (...) {
      release(input, true);
      throw;
    }
    release(input, is_last);

    std::unique_lock lock(mutex_);
    wait_until(changed_, lock, [&] { return input->decoded == turn || input->has_failed; });
    if (input->has_failed) return false;
    lock.unlock();
    try {
      input->reader->decode(chunk.view(), is_last, work.batch);
    } catch (...) {
      change([&] { input->has_failed = true; });
      throw;
    }
    change([&] { ++input->decoded; });

    work.matcher = input->matcher;
    work.matcher->encode(work.batch.text.view(), work.batch.symbols(), work.codes);
    return true;
  }

  void report_progress(OpenInput& input) const {
    if (total_size_ == 0) return;
    const std::uint64_t before = std::exchange(input.reported, input.stream->position());
    advance_(static_cast<double>(input.reported - before) / static_cast<double>(total_size_));
  }

  template <class Change>
  void change(Change apply) {
    const std::lock_guard lock(mutex_);
    apply();
    changed_.notify_all();
  }

  void release(const InputPointer& input, bool has_ended) {
    change([&] {
      input->is_busy = false;
      if (has_ended) std::erase(open_, input);
      if (!open_.empty() || next_input_ < request_.inputs.size()) add_thread();
    });
    if (has_ended) sequencer_.close(input->end);
  }

  void add_thread() {
    if (helpers_.size() + 1 >= most_threads_) return;
    try {
      helpers_.emplace_back([this] { work(); });
    } catch (const std::system_error&) {
      most_threads_ = 1;  // The threads that run are enough to finish.
    }
  }

  void open(OpenInput& open_input) {
    StreamPointer stream = open_input.input->open();
    open_input.stream = stream.get();
    Reader& reader = open_input.reader.emplace(std::move(stream), request_.reading);
    const Matcher& matcher = matcher_for(reader, open_input.input->name);
    reader.start(matcher.alphabet(), {matcher.longest() - 1,
                                      line_reach(request_, matcher.alphabet()), request_.circular});
    open_input.matcher = &matcher;
    open_input.chunk_size = chunk_size(matcher);
  }

  const Matcher& matcher_for(Reader& reader, const std::string& file) {
    const bool is_chosen = request_.reading.alphabet != Alphabet::automatic;
    const bool is_sequence = !is_chosen && reader.layout() != FileFormat::plain;
    const std::string_view sample = is_sequence ? reader.sample() : "";
    const std::lock_guard lock(matchers_mutex_);
    if (const auto found = matchers_.find(is_sequence); found != matchers_.end()) {
      return found->second;
    }
    Alphabet alphabet = is_chosen ? request_.reading.alphabet : Alphabet::text;
    if (is_sequence) {
      const auto fits = [&](const Pattern& p) { return is_dna(p, request_.reading.wildcard); };
      alphabet = std::ranges::all_of(request_.patterns, fits) ? Alphabet::dna : Alphabet::protein;
      warn_of_other_alphabet(sample, alphabet, file, context_);
    }
    const Matcher& matcher =
        matchers_.try_emplace(is_sequence, request_, alphabet, context_).first->second;
    limit_threads(chunk_size(matcher));
    return matcher;
  }

  void limit_threads(std::size_t chunk_size) {
    // The chunk, its codes, distances and transforms, and what is printed of them.
    const std::uint64_t bytes_each = 32 * chunk_size;
    if (bytes_each * request_.threads < (64 << 20)) return;
    const std::uint64_t affordable = context_.available_memory() / 2 / bytes_each;
    change([&] { most_threads_ = std::min<std::size_t>(most_threads_, affordable); });
  }

  const Request& request_;
  const Context& context_;
  const Process& process_;
  std::uint64_t total_size_;
  Advance advance_;
  Sequencer sequencer_;

  std::mutex matchers_mutex_;
  /// For sequences whose alphabet is left to us, and for all other files.
  std::map<bool, Matcher> matchers_;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<InputPointer> open_;
  std::size_t next_input_ = 0;
  std::size_t most_threads_;
  std::deque<std::thread> helpers_;
  decltype(Work::effort) effort_{};
};

}  // namespace

std::span<const std::uint32_t> Work::profile(const Stretch& stretch, std::size_t query) {
  const std::size_t count = stretch.alignments(matcher->queries()[query].size);
  if (count == 0) return {};
  if (distances.size() < count) distances.resize(count);
  const std::span<std::uint32_t> out(distances.data(), count);
  effort[static_cast<std::size_t>(matcher->distances(codes, stretch.first, query, out))] += count;
  return out;
}

void Work::find(std::uint32_t k, const Matcher::Report& report) {
  effort[static_cast<std::size_t>(matcher->find(codes, k, report))] += batch.symbols();
}

std::size_t line_reach(const Request& request, Alphabet alphabet) {
  if (!request.detail.line) return 0;
  const bool has_lines = unit_of(alphabet) != Unit::byte || alphabet == Alphabet::bytes;
  return has_lines ? 1000 : 20;
}

Input input_in_memory(std::string name, std::string bytes) {
  const auto held = std::make_shared<const std::string>(std::move(bytes));
  const auto open = [name, held] { return open_memory(name, *held); };
  return {std::move(name), open, held->size()};
}

void scan(const Request& request, const Context& context, const Process& process,
          const std::function<void()>& finish) {
  Scanner scanner(request, context, process);
  scanner.run();
  if (finish) finish();
}

}  // namespace fftcore::search
