#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "sequences/symbols.hpp"
#include "streams/bytes.hpp"

namespace fftcore::search {

using namespace formats;

/// A text's symbols as the library takes them: bytes, or else words.
struct Codes {
  std::string_view bytes;
  std::vector<std::uint32_t> words;
  /// Under `bytes`, unless those are the text itself.
  Bytes storage;
};

/// Numbers the symbols of the patterns. All other symbols share one number, so that most searches
/// run on bytes whatever the script.
class Vocabulary {
 public:
  Vocabulary(Unit unit, bool ignore_case);

  /// `symbols` must outlive this.
  void learn(std::string_view symbols);
  bool fits_bytes() const { return next_code_ <= 256; }

  /// `text` has `count` symbols. ASCII letters may keep their case; the library folds those.
  void encode(std::string_view text, std::size_t count, Codes& codes) const;

 private:
  struct Token {
    std::string_view text{};
    std::uint32_t hash = 0;
    std::uint32_t code = 0;
  };

  template <class Code>
  void encode_characters(std::string_view text, Code* out) const;
  template <class Code>
  void encode_tokens(std::string_view text, Code* out) const;
  void learn_token(std::string_view token);
  std::size_t slot_of(std::string_view token, std::uint32_t hash) const;
  std::uint32_t hash_of(std::string_view token) const;

  Unit unit_;
  bool ignore_case_;
  std::uint32_t next_code_;
  /// By code point.
  std::vector<std::uint32_t> characters_;
  /// An open-addressed table, at most half full.
  std::vector<Token> tokens_;
};

}  // namespace fftcore::search
