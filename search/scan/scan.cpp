#include "scan/scan.hpp"

#include <map>
#include <memory>
#include <system_error>

#include "query/alphabets.hpp"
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

Overlap overlap_for(const Request& request, const Matcher& matcher) {
  Overlap overlap{.reach = matcher.longest() - 1,
                  .context = line_reach(request, matcher.alphabet()),
                  .circular = request.circular,
                  .by_line = request.by_line,
                  .counts_lines = request.detail.line};
  // A hit at a record's end must belong to the batch that knows where that is.
  if (request.anchor == Anchor::end) ++overlap.reach;
  if (request.pcr) overlap.reach = request.longest_product;
  if (request.edits) overlap.context += edit_context(request, matcher);
  if (request.edits && request.circular) overlap.reach = longest_edited_ring;
  return overlap;
}

/// Small enough for the second-level cache, and long enough that the overlap costs little.
std::size_t chunk_size(const Request& request, const Matcher& matcher) {
  if (request.edits && request.circular) return longest_edited_ring / 8;
  std::size_t bytes = request.pcr ? request.longest_product : 0;
  for (const Query& query : matcher.queries()) bytes = std::max(bytes, query.symbols.size());
  const std::size_t size = std::clamp<std::size_t>(std::size_t{8} << 20, 2 * bytes, 32 * bytes);
  return std::max<std::size_t>(size, 1 << 17) / (matcher.alphabet() == Alphabet::bits ? 8 : 1);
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
  /// Whether its failure is the patterns' fault, and so would be every file's.
  bool ends_search = false;
};

class Scanner {
 public:
  Scanner(const Request& request, const Context& context, const Process& process)
      : request_(request),
        context_(context),
        process_(process),
        total_size_(total_size(request.inputs)),
        advance_(context.start_task("hamming", total_size_ > 0)),
        alphabets_(request, context),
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
    if (request_.edits && request_.on_method) request_.on_method("edit distance");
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
        take_batch(input, chunk, work);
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

  /// Does nothing if an earlier batch of the file has failed.
  void take_batch(const InputPointer& input, Bytes& spare, Work& work) {
    const std::size_t turn = input->fetched++;
    std::string_view chunk;
    bool is_last = true;
    std::exception_ptr failure;
    try {
      context_.throw_if_stopped();
      if (turn == 0) open(*input);
      chunk = input->reader->fetch(input->chunk_size, spare);
      is_last = chunk.size() < input->chunk_size;
      report_progress(*input);
    } catch (...) {
      failure = std::current_exception();
    }
    std::unique_lock lock(mutex_);
    const bool has_ended = is_last || failure || input->has_failed;
    lock.unlock();
    release(input, has_ended);

    lock.lock();
    wait_until(changed_, lock, [&] { return input->decoded == turn || input->has_failed; });
    if (input->has_failed) return;
    lock.unlock();
    work.input = input->input - request_.inputs.data();
    work.matcher = input->matcher;
    try {
      if (failure) std::rethrow_exception(failure);
      input->reader->decode(chunk, is_last, work.batch);
    } catch (...) {
      change([&] { input->has_failed = true; });
      return pass_over(*input, work);
    }
    change([&] { ++input->decoded; });
    process(work);
  }

  void process(Work& work) const {
    work.matcher->encode(work.batch.text.view(), work.batch.symbols(), work.codes);
    process_(work);
  }

  /// Throws the exception that is being handled again, unless the search can go on.
  void pass_over(OpenInput& input, Work& work) const {
    try {
      throw;
    } catch (const Error& error) {
      if (!request_.on_unreadable || input.ends_search) throw;
      if (input.decoded > 0) {
        input.reader->cut(work.batch);
        process(work);
      }
      const Error placed =
          error.where().file.empty() ? Error({input.input->name}, error.cause()) : error;
      work.in_order(0, [this, placed] { request_.on_unreadable(placed); });
    }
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
    const Matcher& matcher = matcher_for(open_input, reader);
    reader.start(matcher.alphabet(), overlap_for(request_, matcher));
    open_input.matcher = &matcher;
    open_input.chunk_size = chunk_size(request_, matcher);
  }

  const Matcher& matcher_for(OpenInput& input, Reader& reader) {
    const std::lock_guard lock(matchers_mutex_);
    const Alphabet alphabet = alphabets_.choose(reader, input.input->name);
    // A job for DNA may meet a stray file of another kind in a folder.
    input.ends_search = alphabet == Alphabet::dna || alphabet == request_.reading.alphabet;
    const auto [entry, is_new] = matchers_.try_emplace(alphabet, request_, alphabet, context_);
    input.ends_search = false;
    if (is_new) limit_threads(chunk_size(request_, entry->second));
    return entry->second;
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
  AlphabetChooser alphabets_;
  std::map<Alphabet, Matcher> matchers_;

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

void Work::find(const Codes& text, std::span<const std::size_t> cuts, std::uint32_t k,
                const Matcher::Report& report) {
  effort[static_cast<std::size_t>(matcher->find(text, cuts, k, report))] += batch.symbols();
}

std::size_t line_reach(const Request& request, Alphabet alphabet) {
  if (!request.detail.line) return 0;
  const bool has_lines = unit_of(alphabet) != Unit::byte || alphabet == Alphabet::bytes;
  return has_lines ? 1000 : 20;
}

std::size_t edit_context(const Request& request, const Matcher& matcher) {
  return longest_level_run + 2 * (matcher.longest() + most_distance(request) + 1);
}

Input input_in_memory(std::string name, std::string bytes) {
  const auto held = std::make_shared<const std::string>(std::move(bytes));
  const auto open = [name, held] { return open_memory(name, *held); };
  return {std::move(name), open, held->size()};
}

void scan(const Request& request, const Context& context, const Process& process,
          const std::function<void()>& finish) {
  check_request(request);
  Scanner scanner(request, context, process);
  scanner.run();
  if (finish) finish();
}

}  // namespace fftcore::search
