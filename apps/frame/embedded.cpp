#include "frame/embedded.hpp"

#include <algorithm>
#include <utility>

#include "frame/command_line.hpp"
#include "frame/exercise.hpp"
#include "frame/failure.hpp"
#include "frame/tables.hpp"
#include "frame/terminal.hpp"
#include "numbers/containers.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

/// While it lasts, the frame's functions on this thread serve it.
class Call {
 public:
  Call(const Surroundings& given, Sink& sink)
      : surroundings(given), output(sink), outer_(std::exchange(innermost, this)) {}
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
  ~Call() { innermost = outer_; }

  static bool is_running() { return innermost != nullptr; }
  static Call& current() { return *innermost; }

  const Surroundings& surroundings;
  Sink& output;
  /// How much of standard input read_standard_input() has given.
  std::size_t input_taken = 0;
  bool input_is_read = false;

 private:
  static inline thread_local Call* innermost = nullptr;
  Call* outer_;
};

const std::string& bytes_of(const std::string& path) {
  const auto& files = Call::current().surroundings.files;
  if (const auto found = files.find(path); found != files.end()) return found->second;
  if (path == "-") throw Error("an operand is missing, and there is no standard input here");
  throw Error({path}, "there is no such file here");
}

}  // namespace

const std::vector<Command>& programs() {
  static const std::vector<Command> tables = [] {
    std::vector<Command> all = program_tables();
    for (Command& program : all) program = with_exercises(std::move(program));
    return all;
  }();
  return tables;
}

const Command& take_program(std::vector<std::string>& words) {
  std::vector<std::string_view> names;
  for (const Command& program : programs()) {
    names.push_back(program.name);
    if (words.empty() || words[0] != program.name) continue;
    words.erase(words.begin());
    return program;
  }
  throw Error((words.empty() ? "a program is missing" : "unknown program " + quote(words[0])) +
              "; choose from " + join(names, ", "));
}

int run_command_line(std::vector<std::string> words, Sink& output,
                     const Surroundings& surroundings) {
  const Call call(surroundings, output);
  const Command& program = take_program(words);
  return run_words(program, std::move(words));
}

void with_arguments(std::vector<std::string> words, const Surroundings& surroundings,
                    const std::function<void(const Arguments&)>& use, Sink* output) {
  StringSink unused;
  const Call call(surroundings, output != nullptr ? *output : unused);
  const CommandPath path = take_subcommands(take_program(words), words);
  use(parse_arguments(path, words));
}

const Context& process_context() {
  static const Context silent;
  return Call::is_running() ? Call::current().surroundings.context : silent;
}

bool hand_over_steps(const Steps& steps) {
  const auto& on_steps = Call::current().surroundings.on_steps;
  if (on_steps) on_steps(steps);
  return on_steps != nullptr;
}

unsigned available_cores() { return 1; }
unsigned affordable_threads(unsigned /*wanted*/) { return 1; }

void report(std::string_view message) { process_context().warn({}, std::string(message)); }
void record_stat(std::string_view /*name*/, std::string_view /*value*/) {}
void report_stats(double /*milliseconds*/) { report("--stats prints nothing here"); }

class Progress::Painter {
 public:
  Advance task;
};

Progress::Progress(std::string_view label, std::uint64_t total)
    : total_(total), painter_(new Painter{process_context().start_task(label, total_ > 0)}) {}

Progress::~Progress() = default;

void Progress::advance(std::uint64_t amount) {
  process_context().throw_if_stopped();
  if (total_ > 0) painter_->task(static_cast<double>(amount) / static_cast<double>(total_));
}

bool is_regular_file(const std::string& path) {
  return path != "-" && Call::current().surroundings.files.contains(path);
}

Source read_file(const std::string& path) {
  if (path == "-" && std::exchange(Call::current().input_is_read, true))
    throw Error("standard input can be read only once; give the other operand as a value");
  const std::string name = path == "-" ? "standard input" : path;
  refuse_binary(bytes_of(path), name);
  return {name, bytes_of(path), true, {}, &process_context()};
}

Operand value_or_file(std::string word) {
  return [operand = std::move(word)](const auto& parse) {
    if (operand == "-" || is_regular_file(operand)) return parse(read_file(operand));
    try {
      parse(value_source(operand, process_context()));
    } catch (const Error&) {
      if (looks_like_option(operand)) throw UnknownOption(operand);
      throw;
    }
  };
}

StreamPointer open_file(const std::string& path) { return open_memory(path, bytes_of(path)); }

std::vector<FoundFile> find_files(const std::string& path) {
  const std::string_view bytes = bytes_of(path);
  return {{path, [path, bytes] { return open_memory(path, bytes); }, bytes.size()}};
}

std::size_t read_standard_input(std::span<char> out) {
  std::size_t& taken = Call::current().input_taken;
  const std::size_t count = bytes_of("-").copy(out.data(), out.size(), taken);
  taken += count;
  return count;
}

TemporaryFile::~TemporaryFile() = default;

void TemporaryFile::write(std::uint64_t offset, std::string_view bytes) {
  const auto start = static_cast<std::size_t>(offset);
  bytes_.resize(std::max(bytes_.size(), start + bytes.size()));
  bytes_.replace(start, bytes.size(), bytes);
}

void TemporaryFile::read(std::uint64_t offset, std::span<char> out) {
  bytes_.copy(out.data(), out.size(), static_cast<std::size_t>(offset));
}

struct Output::Destination {
  const Surroundings& surroundings;
  Sink& standard_output;
  std::string path;
  /// What a file will hold.
  std::string bytes{};
};

Output::Output(const std::string& path)
    : destination_(new Destination{Call::current().surroundings, Call::current().output, path}) {
  if (path != "-" && !destination_->surroundings.on_file)
    throw Error({path}, "files cannot be written here");
}

Output::~Output() {
  try {
    flush();
  } catch (const std::exception&) {
    // Only an error leaves bytes unflushed, and that error is the one to report.
  }
}

// NOLINTNEXTLINE(readability-make-member-function-const): the process's frame changes itself
void Output::forbid_overwrite(std::string_view /*remedy*/) {}

bool Output::use_colour() const { return terminal_; }

void Output::commit() {
  *this << ending_;
  flush();
  const Destination& to = *destination_;
  if (to.path != "-") to.surroundings.on_file(to.path, to.bytes);
}

void Output::send(std::string_view bytes) {
  if (bytes.empty()) return;
  Destination& to = *destination_;
  to.surroundings.context.throw_if_stopped();
  if (to.path == "-") {
    (to.standard_output << bytes).flush();
  } else {
    to.bytes += bytes;
  }
}

}  // namespace fftcore::app
