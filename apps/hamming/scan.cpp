#include "hamming/scan.hpp"

#include <sys/stat.h>

#include <map>
#include <memory>
#include <system_error>

#include "common/ascii.hpp"
#include "common/error.hpp"
#include "common/resources.hpp"
#include "common/terminal.hpp"
#include "hamming/patterns.hpp"

namespace fftcore::app::hamming {
namespace {

/// The sum of the files' sizes, or 0 if one has none. A missing file fails here, before any output.
std::uint64_t total_size(const std::vector<Input>& inputs) {
  std::uint64_t total = 0;
  bool is_known = true;
  for (const Input& input : inputs) {
    if (input.contents) continue;
    struct stat status {};
    if ((input.path == "-" ? ::fstat(0, &status) : ::stat(input.path.c_str(), &status)) != 0) {
      throw_errno(input.path);
    }
    is_known &= S_ISREG(status.st_mode);
    total += status.st_size;
  }
  return is_known ? total : 0;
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
void warn_of_other_alphabet(std::string_view sample, Alphabet alphabet, const std::string& file) {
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
    warn(file + " looks like protein, but the pattern reads as DNA; see --alphabet protein");
  } else if (alphabet == Alphabet::protein && bases == letters) {
    warn(file + " looks like DNA, but a pattern has a letter that is no IUPAC code, so both are " +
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
  const Matcher* matcher = nullptr;
  std::size_t chunk_size = 0;
  bool is_busy = false;
  std::size_t fetched = 0;
  std::size_t decoded = 0;
  bool has_failed = false;
};

class Scanner {
 public:
  Scanner(const Request& request, const std::function<void(Work&)>& process)
      : request_(request),
        process_(process),
        progress_("hamming", total_size(request.inputs)),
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
    if (const std::exception_ptr failure = sequencer_.failure()) std::rethrow_exception(failure);
    const auto busiest = std::ranges::max_element(effort_);
    if (*busiest > 0) record_stat("algorithm", method_names()[busiest - effort_.begin()]);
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
      if (turn == 0) open(*input);
      is_last = input->reader->fetch(input->chunk_size, chunk);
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
    const Input& input = *open_input.input;
    Reader& reader = open_input.reader.emplace(
        input.contents
            ? open_memory(input.path, *input.contents)
            : open_file(input.path, [&](std::size_t bytes) { progress_.advance(bytes); }),
        request_.reading);
    const Matcher& matcher = matcher_for(reader, input.path);
    reader.start(matcher.alphabet(), {matcher.longest() - 1,
                                      context_of(request_, matcher.alphabet()), request_.circular});
    open_input.matcher = &matcher;
    open_input.chunk_size = chunk_size(matcher);
  }

  const Matcher& matcher_for(Reader& reader, const std::string& file) {
    const bool is_chosen = request_.reading.alphabet != Alphabet::automatic;
    const bool is_sequence = !is_chosen && reader.layout() != Layout::plain;
    const std::string_view sample = is_sequence ? reader.sample() : "";
    const std::lock_guard lock(matchers_mutex_);
    if (const auto found = matchers_.find(is_sequence); found != matchers_.end()) {
      return found->second;
    }
    Alphabet alphabet = is_chosen ? request_.reading.alphabet : Alphabet::text;
    if (is_sequence) {
      const auto fits = [&](const Pattern& p) { return is_dna(p, request_.reading.wildcard); };
      alphabet = std::ranges::all_of(request_.patterns, fits) ? Alphabet::dna : Alphabet::protein;
      warn_of_other_alphabet(sample, alphabet, file);
    }
    const Matcher& matcher = matchers_.try_emplace(is_sequence, request_, alphabet).first->second;
    limit_threads(chunk_size(matcher));
    return matcher;
  }

  void limit_threads(std::size_t chunk_size) {
    // The chunk, its codes, distances and transforms, and what is printed of them.
    const std::uint64_t bytes_each = 32 * chunk_size;
    if (bytes_each * request_.threads < (64 << 20)) return;
    const std::uint64_t affordable = available_memory() / 2 / bytes_each;
    change([&] { most_threads_ = std::min<std::size_t>(most_threads_, affordable); });
  }

  const Request& request_;
  const std::function<void(Work&)>& process_;
  Progress progress_;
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
  std::vector<std::uint64_t> effort_ = Work().effort;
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

std::size_t context_of(const Request& request, Alphabet alphabet) {
  if (request.format != Format::grep || request.count_only) return 0;
  const bool has_lines = unit_of(alphabet) != Unit::byte || alphabet == Alphabet::bytes;
  return has_lines ? 1000 : 20;
}

void scan(const Request& request, const std::function<void(Work&)>& process) {
  Scanner(request, process).run();
}

}  // namespace fftcore::app::hamming
