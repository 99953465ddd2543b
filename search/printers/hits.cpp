#include "printers/fields.hpp"
#include "printers/printers.hpp"
#include "text/ascii.hpp"

namespace fftcore::search {
namespace {

namespace colour {
constexpr std::string_view reset = "\x1b[0m";
constexpr std::string_view bold = "\x1b[1m";
constexpr std::string_view red = "\x1b[1;31m";
constexpr std::string_view magenta = "\x1b[35m";
}  // namespace colour

void append_for_terminal(std::string& out, std::string_view text) { out += escape_controls(text); }

void append_cell(std::string& out, std::uint64_t number) { append_number(out += '\t', number); }
void append_cell(std::string& out, std::string_view text) { append_field(out += '\t', text); }
void append_strand(std::string& out, const Query& query) { (out += '\t') += query.strand(); }

std::string hits_header(const PrintOptions& options) {
  if (options.format != Format::text && options.format != Format::seqkit) return {};
  std::string header = options.with_file ? "file\t" : "";
  if (options.pcr)
    return header +
           "record\tpair\tstrand\tstart\tend\tlength\tforward_distance\treverse_distance\n";
  const bool is_seqkit = options.format == Format::seqkit;
  header += is_seqkit ? "seqID\tpatternName\tpattern\tstrand\tstart\tend"
                      : "record\tpattern\tstrand\tstart\tend\tdistance";
  if (!options.hide_match) header += is_seqkit ? "\tmatched" : "\tmatch";
  return header + (options.with_cigar ? "\tcigar\n" : "\n");
}

/// BED allows a name of 255 characters.
std::string bed_name(std::string_view name) {
  constexpr std::size_t longest = 255;
  std::string field = escape_field(name.substr(0, longest + 1));
  if (field.size() <= longest) return field;
  for (name = name.substr(0, longest + 1); field.size() > longest; field = escape_field(name)) {
    while (name.size() > 1 && (name.back() & 0xc0) == 0x80) name.remove_suffix(1);
    name.remove_suffix(1);
  }
  return field;
}

/// A line for each hit; in Format::json, an element with a comma before it.
class Lines : public HitSink::Parcel {
 public:
  Lines(const PrintOptions& options, Listing& listing) : options_(options), listing_(listing) {}

  std::size_t add(const Hit& hit) override {
    if (out_.empty() || hit.record != name_) {
      name_ = hit.record;
      record_ = options_.is_json() ? json_string(name_) : escape_field(name_);
    }
    if (out_.empty() || hit.input != input_) {
      input_ = hit.input;
      file_ = options_.is_json() ? json_string(hit.file) : escape_field(hit.file);
    }
    if (options_.format == Format::json) out_ += json_separator;
    if (options_.is_json()) {
      append_object(hit);
    } else if (options_.format == Format::grep) {
      append_grep_line(hit);
    } else if (options_.format == Format::bed) {
      append_bed(hit);
    } else if (options_.format == Format::fasta) {
      append_fasta(hit);
    } else {
      append_columns(hit);
    }
    if (options_.format != Format::json) out_ += '\n';
    return out_.size();
  }

  bool deliver() override {
    listing_.write(out_);
    return true;
  }

 private:
  void append_marked(const Hit& hit, void (*escape)(std::string&, std::string_view)) {
    if (!options_.colour) return escape(out_, hit.match);
    std::string_view symbols = hit.match, style;
    for (const char differs : hit.mismatches) {
      const std::string_view wanted = differs != 0 ? colour::red : colour::bold;
      if (hit.query->unit == Unit::token) escape(out_, take_while(symbols, is_space));
      if (wanted != style) out_.append(style.empty() ? "" : colour::reset).append(wanted);
      style = wanted;
      escape(out_, take_symbol(hit.query->unit, symbols));
    }
    out_ += colour::reset;
  }

  /// A hit that wraps a ring is two features.
  void append_bed(const Hit& hit) {
    constexpr std::uint32_t highest_score = 1000;
    const auto append_feature = [&](std::uint64_t start, std::uint64_t end) {
      out_ += record_;
      append_cell(out_, start);
      append_cell(out_, end);
      (out_ += '\t') += bed_name(hit.query->name);
      append_cell(out_, std::min(hit.distance, highest_score));
      append_strand(out_, *hit.query);
    };
    append_feature(hit.start, hit.end() - hit.wrapped);
    if (hit.wrapped == 0) return;
    out_ += '\n';
    append_feature(0, hit.wrapped);
  }

  void append_fasta(const Hit& hit) {
    append_number((out_ += '>').append(record_) += ':', hit.start);
    append_number(out_ += '-', hit.end());
    append_field((out_ += '(').append(1, hit.query->strand()) += ") ", hit.query->name);
    if (options_.with_file) (out_ += ' ') += file_;
    append_field(out_ += '\n', hit.match);
  }

  void append_columns(const Hit& hit) {
    const Query& query = *hit.query;
    if (options_.with_file) (out_ += file_) += '\t';
    out_ += record_;
    const bool is_seqkit = options_.format == Format::seqkit;
    append_cell(out_, is_seqkit ? trim(query.pattern->title) : query.name);
    if (is_seqkit) append_cell(out_, trim(query.pattern->text));
    append_strand(out_, query);
    append_cell(out_, is_seqkit ? hit.start + 1 : hit.start);
    append_cell(out_, hit.end());
    if (options_.pcr) {
      append_cell(out_, hit.size);
      append_cell(out_, hit.distance - hit.reverse_distance);
      return append_cell(out_, hit.reverse_distance);
    }
    if (!is_seqkit) append_cell(out_, hit.distance);
    if (!options_.hide_match) {
      out_ += '\t';
      append_marked(hit, append_field);
    }
    if (options_.with_cigar) append_cell(out_, hit.cigar);
  }

  void append_object(const Hit& hit) {
    open_object(out_, file_, record_, *hit.query, options_.pcr);
    append_number(out_ += R"(,"start":)", hit.start);
    append_number(out_ += R"(,"end":)", hit.end());
    if (options_.pcr) {
      append_number(out_ += R"(,"length":)", hit.size);
      append_number(out_ += R"(,"forward_distance":)", hit.distance - hit.reverse_distance);
      append_number(out_ += R"(,"reverse_distance":)", hit.reverse_distance);
    } else {
      append_number(out_ += R"(,"distance":)", hit.distance);
      if (!options_.hide_match) append_json_string(out_ += R"(,"match":)", hit.match);
    }
    if (options_.with_cigar) append_json_string(out_ += R"(,"cigar":)", hit.cigar);
    out_ += '}';
  }

  void append_grep_line(const Hit& hit) {
    out_.append(options_.colour ? colour::magenta : "").append(file_);
    if (options_.colour) out_ += colour::reset;
    for (const std::uint64_t number :
         {hit.place.line + 1, hit.place.column + 1, std::size_t{hit.distance}}) {
      append_number(out_ += ':', number);
    }
    if (options_.hide_match) return;
    out_ += hit.cut_before ? ":…" : ":";
    append_for_terminal(out_, hit.before);
    append_marked(hit, append_for_terminal);
    append_for_terminal(out_, hit.after);
    if (hit.cut_after) out_ += "…";
  }

  PrintOptions options_;
  Listing& listing_;
  std::string out_;
  /// The last record's name, and that escaped.
  std::string name_;
  std::string record_;
  std::size_t input_ = 0;
  std::string file_;
};

}  // namespace

HitPrinter::HitPrinter(Sink& output, const PrintOptions& options)
    : options_(options), listing_(output, options, hits_header(options)) {}

std::unique_ptr<HitSink::Parcel> HitPrinter::open_parcel() {
  return std::make_unique<Lines>(options_, listing_);
}

CountPrinter::CountPrinter(Sink& output, const PrintOptions& options, CountBy by)
    : options_(options),
      by_(by),
      heading_(by == CountBy::pattern && options.pcr ? "pair" : name_of(by)),
      listing_(output, options,
               options.is_json() ? ""
                                 : (options.with_file && by == CountBy::record ? "file\t" : "") +
                                       heading_ + "\thits\n") {}

void CountPrinter::print(const Count& count) {
  std::string line(options_.format == Format::json ? json_separator : "");
  const bool has_file = by_ == CountBy::record;
  if (options_.is_json()) {
    line += has_file ? R"({"file":)" + json_string(count.file) + ',' : "{";
    append_json_string(line.append(1, '"').append(heading_).append("\":"), count.name);
    append_number(line += R"(,"hits":)", count.hits);
    line += '}';
  } else {
    if (has_file && options_.with_file) line += escape_field(count.file) + '\t';
    append_field(line, count.name);
    append_cell(line, count.hits);
  }
  listing_.write(options_.format == Format::json ? line : line + '\n');
}

}  // namespace fftcore::search
