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
  if (options.format == Format::text) {
    return std::string("record\tpattern\tstrand\tstart\tend\tdistance") +
           (options.hide_match ? "\n" : "\tmatch\n");
  }
  if (options.format != Format::seqkit) return {};
  return std::string("seqID\tpatternName\tpattern\tstrand\tstart\tend") +
         (options.hide_match ? "\n" : "\tmatched\n");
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
    if (options_.format == Format::json) out_ += json_separator;
    if (options_.is_json()) {
      append_object(hit);
    } else if (options_.format == Format::grep) {
      append_grep_line(hit);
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

  void append_columns(const Hit& hit) {
    const Query& query = *hit.query;
    out_ += record_;
    if (options_.format == Format::bed) {
      append_cell(out_, hit.start);
      append_cell(out_, hit.start + query.size);
      append_cell(out_, query.name);
      append_cell(out_, hit.distance);
      return append_strand(out_, query);
    }
    const bool is_seqkit = options_.format == Format::seqkit;
    append_cell(out_, is_seqkit ? trim(query.pattern->title) : query.name);
    if (is_seqkit) append_cell(out_, trim(query.pattern->text));
    append_strand(out_, query);
    append_cell(out_, is_seqkit ? hit.start + 1 : hit.start);
    append_cell(out_, hit.start + query.size);
    if (!is_seqkit) append_cell(out_, hit.distance);
    if (options_.hide_match) return;
    out_ += '\t';
    append_marked(hit, append_field);
  }

  void append_object(const Hit& hit) {
    open_object(out_, record_, *hit.query);
    append_number(out_ += R"(,"start":)", hit.start);
    append_number(out_ += R"(,"end":)", hit.start + hit.query->size);
    append_number(out_ += R"(,"distance":)", hit.distance);
    if (!options_.hide_match) append_json_string(out_ += R"(,"match":)", hit.match);
    out_ += '}';
  }

  void append_grep_line(const Hit& hit) {
    out_.append(options_.colour ? colour::magenta : "").append(record_);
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
};

}  // namespace

HitPrinter::HitPrinter(Sink& output, const PrintOptions& options)
    : options_(options), listing_(output, options, hits_header(options)) {}

std::unique_ptr<HitSink::Parcel> HitPrinter::open_parcel() {
  return std::make_unique<Lines>(options_, listing_);
}

}  // namespace fftcore::search
