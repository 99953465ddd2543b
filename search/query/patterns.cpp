#include "query/patterns.hpp"

#include "text/ascii.hpp"
#include "text/error.hpp"
#include "text/escape.hpp"

namespace fftcore::search {
namespace {

constexpr std::size_t longest_pattern_list = std::size_t{1} << 30;

[[noreturn]] void refuse(const Pattern& pattern, const std::string& cause) {
  throw Error(pattern.origin, pattern.is_record ? quote(pattern.name) + ": " + cause : cause);
}

std::string quote_first(std::string_view text) {
  return quote(text.substr(0, std::max<std::size_t>(1, first_code_point(text).bytes)));
}

bool is_wildcard(char symbol, const std::string& wildcard) {
  return wildcard.size() == 1 && to_lower(wildcard[0]) == to_lower(symbol);
}

bool is_dna_symbol(char symbol, const std::string& wildcard) {
  return is_nucleotide(symbol) || is_space(symbol) || is_wildcard(symbol, wildcard);
}

std::string letters_of(const Pattern& pattern, Alphabet alphabet, const std::string& wildcard) {
  std::string letters;
  for (std::string_view rest = pattern.text; !rest.empty(); rest.remove_prefix(1)) {
    if (alphabet == Alphabet::dna && !is_dna_symbol(rest[0], wildcard)) {
      refuse(pattern, quote_first(rest) + " in the pattern is not an IUPAC nucleotide code");
    }
    if (!is_ascii(rest[0])) {
      refuse(pattern, quote_first(rest) + " in the pattern cannot be in a sequence");
    }
    if (!is_space(rest[0])) letters += rest[0];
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

}  // namespace

std::vector<Pattern> read_pattern_list(StreamPointer file, const Reading& reading,
                                       const Context& context) {
  const std::string path = file->name();
  Reading as = reading_of_patterns(reading);
  if (as.alphabet == Alphabet::bits) as.alphabet = Alphabet::text;
  Reader reader(std::move(file), as);
  std::vector<Record> records = read_records(reader, as.alphabet, longest_pattern_list, context);
  std::vector<Pattern> patterns;
  if (reader.layout() == FileFormat::plain) {
    patterns = patterns_in_lines(records[0].symbols, path);
  } else {
    for (Record& record : records) {
      const std::string name = record.header.substr(0, record.header.find_first_of(" \t"));
      patterns.push_back({std::move(record.symbols), name, record.header, {path}, true});
    }
  }
  if (patterns.empty()) throw Error({path}, "holds no pattern");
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
    symbols = letters_of(pattern, alphabet, wildcard);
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

bool is_dna(const Pattern& pattern, const std::string& wildcard) {
  return std::ranges::all_of(pattern.text, [&](char c) { return is_dna_symbol(c, wildcard); });
}

}  // namespace fftcore::search
