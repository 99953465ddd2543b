#pragma once

// What the command line asks for.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fftcore/hamming.hpp>

#include "common/program.hpp"
#include "hamming/input/reader.hpp"

namespace fftcore::app::hamming {

struct Input {
  std::string path{};
  /// If set, it is read in place of the file.
  std::optional<std::string> contents{};
};

/// A pattern before any alphabet has been applied.
struct Pattern {
  std::string text{};
  /// For tables, and the whole FASTA header where there is one.
  std::string name{};
  std::string title{};
  /// For messages; empty if it was typed.
  std::string origin{};
  /// Whether it is written as one would type it, and not yet decoded as a file is.
  bool is_spelled = true;
};

enum class Strands { unstated, both, forward, reverse };
enum class Format { text, json, jsonl, bed, seqkit, grep, npy, bedgraph };

struct Request {
  std::vector<Pattern> patterns{};
  std::vector<Input> inputs{};
  Reading reading{};
  bool ignore_case = false;
  bool text_n_matches = false;
  bool circular = false;
  Strands strands = Strands::unstated;

  std::optional<std::uint32_t> k{};
  std::optional<std::uint64_t> best{};
  bool count_only = false;
  bool hide_match = false;
  Format format = Format::text;
  std::optional<std::string> plot{};

  HammingMethod method = HammingMethod::automatic;
  unsigned threads = 1;

  bool wants_hits() const { return k || best; }
};

/// The options that read_request() understands, and the words of --algorithm and --format.
std::vector<Option> request_options();
std::vector<std::string_view> method_names();
std::vector<std::string_view> format_names();

/// Reads the patterns too. Throws on options that do not go together.
Request read_request(const Arguments& arguments);

}  // namespace fftcore::app::hamming
