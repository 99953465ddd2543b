#include "query/vocabulary.hpp"

#include <numeric>
#include <span>
#include <utility>

#include "text/ascii.hpp"
#include "text/unicode.hpp"

namespace fftcore::search {
namespace {

// ASCII characters are their own codes.
constexpr std::uint32_t other_character = 128;
constexpr std::uint32_t other_token = 0;

/// Removes the first character of valid UTF-8.
char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const int size = std::max(1, std::countl_one(lead));
  char32_t character = size == 1 ? lead : lead & (0x7f >> size);
  for (int i = 1; i < size; ++i) character = character << 6 | (text[i] & 0x3f);
  text.remove_prefix(size);
  return character;
}

char32_t take_folded(std::string_view& text) { return folded(take_character(text)); }

bool equal_without_case(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty()) {
    if (take_folded(a) != take_folded(b)) return false;
  }
  return a.empty() && b.empty();
}

}  // namespace

Vocabulary::Vocabulary(Unit unit, bool ignore_case)
    : unit_(unit),
      ignore_case_(ignore_case),
      next_code_((unit == Unit::token ? other_token : other_character) + 1),
      characters_(other_character),
      tokens_(unit == Unit::token ? 1024 : 0) {
  std::iota(characters_.begin(), characters_.end(), 0);
}

void Vocabulary::learn(std::string_view symbols) {
  while (unit_ == Unit::token && !symbols.empty()) {
    const std::string_view token = take_symbol(unit_, symbols);
    if (!token.empty()) learn_token(token);
  }
  while (unit_ == Unit::code_point && !symbols.empty()) {
    const char32_t character = ignore_case_ ? take_folded(symbols) : take_character(symbols);
    if (character >= characters_.size()) characters_.resize(character + 1, other_character);
    if (characters_[character] == other_character) characters_[character] = next_code_++;
  }
}

void Vocabulary::learn_token(std::string_view token) {
  const std::uint32_t hash = hash_of(token);
  Token& entry = tokens_[slot_of(token, hash)];
  if (entry.code != other_token) return;
  entry = {token, hash, next_code_++};
  if (2 * std::size_t{next_code_} <= tokens_.size()) return;
  for (const Token& old : std::exchange(tokens_, std::vector<Token>(2 * tokens_.size()))) {
    if (old.code != other_token) tokens_[slot_of(old.text, old.hash)] = old;
  }
}

std::uint32_t Vocabulary::hash_of(std::string_view token) const {
  std::uint64_t hash = 0;
  while (!token.empty()) {
    const char32_t next = ignore_case_ ? take_folded(token) : take_character(token);
    hash = (std::rotl(hash, 5) ^ (next + 1)) * 0x9E3779B97F4A7C15;
  }
  return static_cast<std::uint32_t>(hash >> 32);
}

std::size_t Vocabulary::slot_of(std::string_view token, std::uint32_t hash) const {
  for (std::size_t slot = hash;; ++slot) {
    slot &= tokens_.size() - 1;
    const Token& entry = tokens_[slot];
    if (entry.code == other_token) return slot;
    if (entry.hash != hash) continue;
    if (entry.text == token || (ignore_case_ && equal_without_case(entry.text, token))) return slot;
  }
}

template <class Code>
void Vocabulary::encode_characters(std::string_view text, Code* out) const {
  const std::span<const std::uint32_t> codes = characters_;
  while (!text.empty()) {
    if (sizeof(Code) == 1 && text.size() > 1 && is_ascii(text[0]) && is_ascii(text[1])) {
      const std::size_t count =
          copy_until(text, reinterpret_cast<char*>(out), [](Lanes bytes) { return bytes > 0x7f; });
      out += count;
      text.remove_prefix(count);
      continue;
    }
    const char32_t character = ignore_case_ ? take_folded(text) : take_character(text);
    *out++ = static_cast<Code>(character < codes.size() ? codes[character] : other_character);
  }
}

template <class Code>
void Vocabulary::encode_tokens(std::string_view text, Code* out) const {
  for (std::string_view token; !(token = take_symbol(unit_, text)).empty();) {
    *out++ = static_cast<Code>(tokens_[slot_of(token, hash_of(token))].code);
  }
}

void Vocabulary::encode(std::string_view text, std::size_t count, Codes& codes) const {
  const auto write = [&](auto* out) {
    return unit_ == Unit::token ? encode_tokens(text, out) : encode_characters(text, out);
  };
  if (!fits_bytes()) {
    codes.words.resize(count);
    write(codes.words.data());
  } else if (unit_ == Unit::byte || (unit_ == Unit::code_point && count == text.size())) {
    codes.bytes = text;
  } else {
    char* out = codes.storage.room(count + lane_count);
    write(out);
    codes.bytes = {out, count};
  }
}

}  // namespace fftcore::search
