#include "query/patterns.hpp"

#include "query/oligos.hpp"
#include "query/sheets.hpp"
#include "tables/sheet.hpp"
#include "text/ascii.hpp"
#include "text/error.hpp"
#include "text/escape.hpp"

namespace fftcore::search {
namespace {

constexpr std::size_t longest_pattern_list = std::size_t{1} << 30;
constexpr std::size_t most_patterns = std::size_t{1} << 24;

std::string quote_first(std::string_view text) {
  return quote(text.substr(0, std::max<std::size_t>(1, first_code_point(text).bytes)));
}

bool is_wildcard(char symbol, const std::string& wildcard) {
  return wildcard.size() == 1 && to_lower(wildcard[0]) == to_lower(symbol);
}

std::string bases_of(const Pattern& pattern, const std::string& wildcard) {
  Oligo oligo = read_oligo(pattern.text, wildcard);
  if (oligo.fault.empty()) return std::move(oligo.letters);
  const std::string name = pattern.is_record ? "" : " " + quote(trim(pattern.name));
  const bool is_word = oligo.fault.size() == 1 && !looks_like_oligo(pattern.text, wildcard);
  refuse(pattern, quote(oligo.fault) + " in the pattern" + name +
                      " is not an IUPAC nucleotide code" +
                      (is_word && pattern.text.size() > 3
                           ? "; for other letters, see --alphabet protein and --input plain"
                           : ""));
}

std::string residues_of(const Pattern& pattern, const std::string& wildcard) {
  std::string letters;
  for (std::string_view rest = pattern.text; !rest.empty(); rest.remove_prefix(1)) {
    if (is_space(rest[0])) continue;
    if (!is_letter(rest[0]) && !is_one_of(rest[0], "*-.?") &&
        !(is_ascii(rest[0]) && is_wildcard(rest[0], wildcard))) {
      refuse(pattern, quote_first(rest) + " in the pattern cannot be in a protein sequence");
    }
    letters += rest[0];
  }
  return letters;
}

std::string bits_of(const Pattern& pattern, const std::string& wildcard) {
  std::string_view digits = trim(pattern.text);
  const bool is_hex = take(digits, "0x") || take(digits, "0X");
  if (!is_hex) take(digits, "0b");
  const int width = is_hex ? 4 : 1;
  std::string bits;
  for (; !digits.empty(); digits.remove_prefix(1)) {
    const std::size_t value = std::string_view("0123456789abcdef").find(to_lower(digits[0]));
    if (value >> width == 0) {
      for (int bit = width; bit-- > 0;) bits += "01"[value >> bit & 1];
    } else if (is_wildcard(digits[0], wildcard)) {
      bits.append(width, wildcard[0]);
    } else if (!is_space(digits[0]) && digits[0] != '_') {
      refuse(pattern, quote_first(digits) + " is not a digit; write bits like 0110 or 0x1ACF");
    }
  }
  return bits;
}

std::string normal_text(const Pattern& pattern, Alphabet alphabet) {
  for (std::string_view rest = pattern.text; !rest.empty();) {
    const std::size_t size = first_code_point(rest).bytes;
    if (size == 0) refuse(pattern, "the pattern is not UTF-8; use --alphabet bytes");
    rest.remove_prefix(size);
  }
  // The decoder drops the last line end, which in a value is meant.
  const std::string text = pattern.text + "\r\n";
  const std::string name =
      pattern.origin.file.empty()
          ? "the pattern"
          : to_string(pattern.origin) + (pattern.is_record ? ": " + quote(pattern.name) : "");
  const DecoderPointer decoder =
      alphabet == Alphabet::tokens ? token_decoder(name, 0) : text_decoder(name, 0);
  Batch batch;
  Batcher batcher(Unit::byte, {});
  batcher.begin(batch);
  decoder->decode(text, batcher);
  decoder->finish(batcher);
  return std::string(batch.text.view());
}

/// A pattern file has its own layout. The alphabet of the text may not be known yet.
Reading reading_of_patterns(Reading reading) {
  const bool is_sequence =
      reading.alphabet == Alphabet::dna || reading.alphabet == Alphabet::protein;
  if (reading.layout != FileFormat::plain || is_sequence) reading.layout = FileFormat::automatic;
  if (is_sequence || reading.alphabet == Alphabet::automatic) reading.alphabet = Alphabet::text;
  return reading;
}

std::vector<Pattern> patterns_in_lines(std::string_view text, const std::string& path) {
  std::vector<Pattern> patterns;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = take_while(text, [](char c) { return c != '\n'; });
    take(text, "\n");
    if (trim(line).empty()) continue;
    const std::string copy(line);
    patterns.push_back({copy, copy, copy, {path, number}});
  }
  return patterns;
}

/// A pattern takes about two kilobytes, with its other strand and its tables.
void check_count(std::size_t count, const std::string& path, const Context& context) {
  if (count > most_patterns) throw Error({path}, "has more than 2^24 patterns, which is the limit");
  context.require_memory(2048 * count, "preparing the patterns of " + path);
}

/// All of it, decompressed unless its symbols are bytes.
std::string contents_of(StreamPointer file, const Reading& reading, const Context& context) {
  if (reading.alphabet != Alphabet::bytes && !is_workbook(file->peek(8)))
    file = decompressed(std::move(file));
  std::string bytes;
  for (std::string_view piece; !(piece = file->peek()).empty(); file->skip(piece.size())) {
    if (bytes.size() + piece.size() > longest_pattern_list)
      file->fail("is longer than 2^30 bytes, which is the limit");
    if (bytes.size() + piece.size() > bytes.capacity())
      context.require_memory(2 * bytes.size(), "reading " + file->name());
    bytes += piece;
  }
  return bytes;
}

Reading reading_of_list(const Reading& reading) {
  Reading as = reading_of_patterns(reading);
  if (as.alphabet == Alphabet::bits) as.alphabet = Alphabet::text;
  return as;
}

std::vector<Pattern> lines_of(const PatternSheet& sheet, const Context& context) {
  Reading as = reading_of_list(sheet.reading);
  as.layout = FileFormat::plain;
  Reader reader(open_memory(sheet.name, sheet.bytes), as);
  std::vector<Pattern> patterns = patterns_in_lines(
      read_records(reader, as.alphabet, longest_pattern_list, context)[0].symbols, sheet.name);
  if (patterns.empty()) throw Error({sheet.name}, "holds no pattern");
  return patterns;
}

/// Unlike a sequence, a pattern may have a vendor's marks in it, so its lines are kept as they are.
std::vector<Record> fasta_records(const PatternSheet& sheet, const Context& context) {
  std::vector<Record> records;
  for (const Pattern& line : lines_of(sheet, context)) {
    std::string_view text = trim(line.text);
    take(text, "\xef\xbb\xbf");
    if (take(text, ">")) {
      records.push_back({std::string(trim(text))});
    } else if (!records.empty() && !text.starts_with(';') && !text.starts_with('#')) {
      records.back().symbols += text;
    }
  }
  return records;
}

void name_pairs(std::vector<Pattern>& primers) {
  if (primers.size() % 2 != 0)
    refuse(primers.back(), "--pcr needs pairs, and this primer has no partner");
  for (std::size_t i = 0; i < primers.size(); i += 2) {
    if (primers[i].name != primers[i + 1].name) primers[i].name += '/' + primers[i + 1].name;
    primers[i + 1].name = primers[i].name;
  }
}

}  // namespace

void refuse(const Pattern& pattern, const std::string& cause) {
  throw Error(pattern.origin, pattern.is_record ? quote(pattern.name) + ": " + cause : cause);
}

void read_pattern_list(StreamPointer file, const std::string& column, Request& request,
                       const Context& context) {
  const std::string path = file->name();
  PatternSheet sheet{path, contents_of(std::move(file), request.reading, context), request.reading,
                     column};
  if (!is_workbook(sheet.bytes)) {
    const Reading as = reading_of_list(request.reading);
    Reader reader(open_memory(path, sheet.bytes), as);
    const bool is_fasta = reader.layout() == FileFormat::fasta;
    if (reader.layout() != FileFormat::plain) {
      if (!column.empty()) throw Error({path}, "holds sequences, and has no columns for --column");
      if (is_fasta) check_count(std::ranges::count(sheet.bytes, '>'), path, context);
      std::vector<Record> records;
      try {
        records = read_records(reader, as.alphabet, longest_pattern_list, context);
      } catch (const Error&) {
        if (!is_fasta) throw;
        records = fasta_records(sheet, context);
      }
      check_count(records.size(), path, context);
      for (Record& record : records) {
        const std::string name = record.header.substr(0, record.header.find_first_of(" \t"));
        request.patterns.push_back({std::move(record.symbols), name, record.header, {path}, true});
      }
      return;
    }
    check_count(std::ranges::count(sheet.bytes, '\n'), path, context);
    if (trim(sheet.bytes).empty()) throw Error({path}, "holds no pattern");
  }
  request.sheet = std::make_shared<const PatternSheet>(std::move(sheet));
}

std::vector<Pattern> patterns_of(const Request& request, Alphabet alphabet,
                                 const Context& context) {
  std::vector<Pattern> patterns = request.patterns;
  if (const PatternSheet* sheet = request.sheet.get()) {
    const bool is_table = alphabet == Alphabet::dna || alphabet == Alphabet::protein ||
                          !sheet->column.empty() || is_workbook(sheet->bytes);
    patterns = is_table ? patterns_in_sheet(*sheet, alphabet, request.pcr, context)
                        : lines_of(*sheet, context);
  }
  if (request.pcr) name_pairs(patterns);
  // A guide has no code such as N of its own, so one that ends as its PAM does was pasted with it.
  const auto has_code = [](const std::string& pam) {
    return pam.find_first_not_of("ACGTUacgtu") != std::string::npos;
  };
  const auto has_pam = [&](const Pattern& pattern) {
    return (has_code(request.pam) && pattern.text.ends_with(request.pam)) ||
           (has_code(request.pam5) && pattern.text.starts_with(request.pam5));
  };
  if (const auto guide = std::ranges::find_if(patterns, has_pam); guide != patterns.end()) {
    context.warn({},
                 quote(guide->name) +
                     " seems to include its PAM, which is then sought twice; give the guide alone");
  }
  return patterns;
}

Pattern read_pattern_file(StreamPointer file, const Reading& reading, const Context& context) {
  const std::string path = file->name();
  const Reading as = reading_of_patterns(reading);
  Reader reader(std::move(file), as);
  std::vector<Record> records = read_records(reader, as.alphabet, longest_hamming_pattern, context);
  if (records.size() != 1) {
    throw Error({path}, "holds " + std::to_string(records.size()) +
                            " records, and --pattern-file takes one; use -f for many patterns");
  }
  return {std::move(records[0].symbols), path, path, {path}, false, false};
}

std::string symbols_of(const Pattern& pattern, Alphabet alphabet, const std::string& wildcard) {
  std::string symbols;
  if (alphabet == Alphabet::dna || alphabet == Alphabet::protein) {
    symbols =
        alphabet == Alphabet::dna ? bases_of(pattern, wildcard) : residues_of(pattern, wildcard);
  } else if (alphabet == Alphabet::bytes || !pattern.is_spelled) {
    symbols = pattern.text;
  } else {
    symbols =
        alphabet == Alphabet::bits ? bits_of(pattern, wildcard) : normal_text(pattern, alphabet);
  }
  const std::size_t size = count_symbols(unit_of(alphabet), symbols);
  if (size == 0) refuse(pattern, "the pattern is empty");
  if (size > longest_hamming_pattern) refuse(pattern, "the pattern has more than 2^26 symbols");
  return symbols;
}

}  // namespace fftcore::search
