#include "printers/fields.hpp"
#include "printers/printers.hpp"
#include "text/error.hpp"

namespace fftcore::search {
namespace {

using Distances = std::span<const std::uint32_t>;

/// The digits of each number below 1,000 in the low bytes of a word, and their count in the
/// highest.
constexpr auto short_numbers = [] {
  std::array<std::uint32_t, 1000> words{};
  for (std::uint32_t number = 0; number < words.size(); ++number) {
    std::uint32_t count = 0;
    for (std::uint32_t rest = number; rest != 0 || count == 0; rest /= 10, ++count) {
      words[number] = words[number] << 8 | ('0' + rest % 10);
    }
    words[number] |= count << 24;
  }
  return words;
}();

constexpr std::size_t numbers_per_run = 1024;

/// Writes at most numbers_per_run numbers, each with `separator` after it.
void append_numbers(std::string& out, Distances numbers, char separator) {
  std::array<char, 11 * numbers_per_run + integer_room> text;
  char* to = text.data();
  for (const std::uint32_t number : numbers) {
    if (number < short_numbers.size()) {
      std::memcpy(to, &short_numbers[number], 4);
      to += short_numbers[number] >> 24;
    } else {
      to = format_integer(to, std::uint64_t{number});
    }
    *to++ = separator;
  }
  out.append(text.data(), to - text.data());
}

/// A record's profiles are printed one after another, though they are computed side by side: where
/// it spans batches, all but the first wait in a spool.
class ProfilePrinter : public Printer {
 public:
  ProfilePrinter(Sink& output, const PrintOptions& options)
      : options_(options), listing_(output, options, ""), spool_(options.store) {}

  void process(Work& work) override {
    Writer writer{*this, work};
    for (const Stretch& stretch : work.batch.stretches) {
      const bool is_whole = stretch.opens_record && stretch.closes_record;
      for (std::size_t query = 0; query < work.matcher->queries().size(); ++query) {
        writer.turn_to(is_whole ? 0 : query);
        append_profile(writer, stretch, query);
      }
      if (is_whole || !stretch.closes_record) continue;
      writer.pass_on();
      work.in_order(0,
                    [this] { spool_.drain([&](std::string_view text) { listing_.write(text); }); });
    }
    writer.pass_on();
  }

  void finish() override { listing_.end(); }

 private:
  /// Channel 0 is the output itself.
  struct Writer {
    ProfilePrinter& printer;
    Work& work;
    std::string text{};
    std::size_t channel = 0;

    void turn_to(std::size_t next) {
      if (next != channel) pass_on();
      channel = next;
    }
    void pass_on() {
      if (text.empty()) return;
      work.in_order(text.size(), [&to = printer, on = channel, piece = text] {
        return on == 0 ? to.listing_.write(piece) : to.spool_.add(on, piece);
      });
      text.clear();
    }
  };

  void append_heading(std::string& out, const Work& work, std::string_view record,
                      const Query& query) const {
    if (options_.is_json()) {
      open_object(out += options_.format == Format::json ? json_separator : "",
                  json_string(work.batch.file), json_string(record), query);
      out += R"(,"distances":[)";
      return;
    }
    const bool has_several = work.matcher->queries().size() > 1;
    const bool names_record = work.batch.has_headers || options_.names_files || options_.with_file;
    if (!has_several && (!names_record || options_.format == Format::bedgraph)) return;
    out += "# ";
    if (options_.with_file) out += escape_field(work.batch.file) + '\t';
    append_field(out, record);
    if (has_several) {
      append_field(out += '\t', query.name);
      (out += '\t') += query.strand();
    }
    out += '\n';
  }

  void append_profile(Writer& writer, const Stretch& stretch, std::size_t query) {
    Work& work = writer.work;
    std::string& out = writer.text;
    const std::string_view record = work.batch.name_of(stretch);
    if (stretch.opens_record) append_heading(out, work, record, work.matcher->queries()[query]);
    if (options_.format == Format::bedgraph) return append_intervals(writer, stretch, query);
    const Distances distances = work.profile(stretch, query);
    for (std::size_t i = 0; i < distances.size(); i += numbers_per_run) {
      const Distances run = distances.subspan(i, std::min(numbers_per_run, distances.size() - i));
      const std::uint64_t start = stretch.position(stretch.first + i);
      if (options_.is_json()) {
        append_numbers(out += start > 0 ? "," : "", run, ',');
        out.pop_back();
      } else {
        append_numbers(out, run, '\n');
      }
      if (out.size() >= piece_bytes) writer.pass_on();
    }
    if (options_.is_json() && stretch.closes_record)
      out += options_.format == Format::json ? "]}" : "]}\n";
  }

  /// Equal distances in a row.
  struct Interval {
    std::uint64_t start = 0, end = 0;
    std::uint32_t distance = 0;

    void append_to(std::string& out, std::string_view record) const {
      if (start == end) return;
      append_number(out.append(record) += '\t', start);
      append_number(out += '\t', end);
      append_number(out += '\t', distance);
      out += '\n';
    }
  };

  void continue_interval(const std::string& record, std::size_t query, Interval next,
                         bool is_closed) {
    Interval& open = open_intervals_[query];
    std::string text;
    if (open.start < open.end && open.distance == next.distance && next.start < next.end) {
      open.end = next.end;
    } else {
      std::exchange(open, next).append_to(text, record);
    }
    if (is_closed) std::exchange(open, {}).append_to(text, record);
    query == 0 ? listing_.write(text) : spool_.add(query, text);
  }

  /// The first and the last interval of a stretch may go on in another batch.
  void append_intervals(Writer& writer, const Stretch& stretch, std::size_t query) {
    const std::string record = escape_field(writer.work.batch.name_of(stretch));
    const bool is_whole = stretch.opens_record && stretch.closes_record;
    const auto join = [&](Interval next, bool is_closed) {
      writer.pass_on();
      writer.work.in_order(record.size(), [this, record, query, next, is_closed] {
        continue_interval(record, query, next, is_closed);
      });
    };
    const Distances distances = writer.work.profile(stretch, query);
    const std::uint64_t origin = stretch.position(stretch.first);
    for (std::size_t i = 0, end = 0; i < distances.size(); i = end) {
      while (end < distances.size() && distances[end] == distances[i]) ++end;
      const Interval interval{origin + i, origin + end, distances[i]};
      if (!is_whole && (i == 0 || end == distances.size())) {
        join(interval, end < distances.size());
      } else {
        interval.append_to(writer.text, record);
        if (writer.text.size() >= piece_bytes) writer.pass_on();
      }
    }
    if (!is_whole && stretch.closes_record) join({}, true);
  }

  /// By query.
  std::map<std::size_t, Interval> open_intervals_;
  PrintOptions options_;
  Listing listing_;
  Spool spool_;
};

/// NumPy's format states the length first, so the distances wait in a spool.
class NpyPrinter : public Printer {
 public:
  NpyPrinter(Sink& output, Store* store) : output_(output), spool_(store) {}

  void process(Work& work) override {
    for (const Stretch& stretch : work.batch.stretches) {
      const std::size_t opened = stretch.opens_record ? work.matcher->queries().size() : 0;
      const Distances distances = work.profile(stretch, 0);
      std::vector<std::uint32_t> copy(distances.begin(), distances.end());
      work.in_order(distances.size_bytes(), [this, opened, values = std::move(copy)] {
        profiles_ += opened;
        if (profiles_ > 1) {
          throw Error("--format npy holds one profile, and there are several; use --format jsonl");
        }
        spool_.add(0, {reinterpret_cast<const char*>(values.data()), 4 * values.size()});
      });
    }
  }

  void finish() override {
    constexpr char header_size = 118;  // With the ten bytes before it, a multiple of 64.
    std::string header = "{'descr': '<u4', 'fortran_order': False, 'shape': (" +
                         std::to_string(spool_.size() / 4) + ",), }";
    header.resize(header_size - 1, ' ');
    output_ << "\x93NUMPY\x01" << '\0' << header_size << '\0' << header << '\n';
    spool_.drain([&](std::string_view bytes) { output_ << bytes; });
  }

 private:
  Sink& output_;
  Spool spool_;
  std::size_t profiles_ = 0;
};

}  // namespace

std::unique_ptr<Printer> profile_printer(Sink& output, const PrintOptions& options) {
  if (options.format == Format::npy) return std::make_unique<NpyPrinter>(output, options.store);
  return std::make_unique<ProfilePrinter>(output, options);
}

}  // namespace fftcore::search
