#include <limits>
#include <string>

#include <boost/test/unit_test.hpp>

#include "numbers/integer_text.hpp"
#include "numbers/word_text.hpp"
#include "support/random.hpp"
#include "text/digits.hpp"

namespace fftcore::formats {
namespace {

using Words = std::vector<std::int64_t>;

// Of every length up to `digits`, and often all nines or a power of ten.
Words words_of_every_length(testing::Random& random, std::size_t count, unsigned digits,
                            bool has_signs) {
  Words values(count);
  for (std::int64_t& value : values) {
    std::int64_t power = 1;
    for (auto length = 1 + random() % digits; length > 0; --length) power *= 10;
    const auto kind = random() % 4;
    value = kind == 0 ? power - 1 : kind == 1 ? power / 10 : std::int64_t(random() % power);
    if (has_signs && random() % 2 == 0) value = -value;
  }
  return values;
}

template <class Integer>
void check_format(const std::vector<Integer>& values) {
  std::string expected;
  for (const Integer value : values) expected += std::to_string(value) + '\t';
  std::vector<char> text((values.size() + 1) * integer_room);
  BOOST_CHECK(std::string(text.data(), format_words(text.data(), values, '\t')) == expected);
}

}  // namespace

BOOST_AUTO_TEST_CASE(words_print_as_to_string_does) {
  testing::Random random = testing::seeded_random();
  for (const std::size_t count : {0, 1, 7, 255, 256, 257, 1000}) {
    for (const unsigned digits : {1, 7, 8, 9, 10, 16, 17, 18}) {
      check_format(words_of_every_length(random, count, digits, false));
      check_format(words_of_every_length(random, count, digits, true));
    }
    check_format(testing::random_values<std::uint32_t>(random, count));
    check_format(testing::random_values<std::uint32_t>(random, count, 0, 9999));
    check_format(testing::random_values<std::int64_t>(random, count));
  }
  for (const std::int64_t edge : Words{99'999'999, 100'000'000, UINT32_MAX, 1LL << 32, INT64_MAX}) {
    check_format(Words{edge});
    check_format(Words{-edge - 1});
  }
}

BOOST_AUTO_TEST_CASE(integers_of_any_size_print_as_gmp_does) {
  gmp_randclass random(gmp_randinit_default);
  random.seed(fftcore::testing::seeded_random()());
  fftcore::IntegerList values;
  mpz_class ten = 1;
  for (unsigned bits = 0; bits < 600; ++bits, ten *= bits % 3 == 0 ? 10 : 1) {
    const mpz_class two = mpz_class(1) << bits;
    for (const mpz_class& value :
         {two, mpz_class(two - 1), ten, mpz_class(ten - 1), mpz_class(random.get_z_bits(bits))}) {
      values.push_back(value);
      values.push_back(mpz_class(-value));
    }
  }
  std::string expected = values[1].get_str();
  for (std::size_t i = 2; i < values.size(); ++i) expected += ',' + values[i].get_str();
  fftcore::formats::StringSink sink;
  fftcore::formats::write_integers(sink, values, 1, values.size() - 1, ',');
  BOOST_CHECK(sink.text() == expected);
}

BOOST_AUTO_TEST_CASE(words_scan_back_across_blocks_and_chunks) {
  testing::Random random = testing::seeded_random();
  for (const std::size_t count : {0, 1, 7, 500, 5000}) {
    for (const unsigned digits : {1, 8, 9, 16, 17, 18}) {
      for (const bool has_signs : {false, true}) {
        for (const std::string gap : {" ", "\r\n", ",", ", "}) {
          const Words values = words_of_every_length(random, count, digits, has_signs);
          std::string text;
          for (const std::int64_t value : values) text += std::to_string(value) + gap;
          if (count > 0 && random() % 2 == 0) text.resize(text.size() - gap.size());
          BOOST_CHECK(scan_words(text, {}, gap[0] == ',') == values);
        }
      }
    }
  }
}

// Each word slides over the end of a chunk, and so over the end of a block.
BOOST_AUTO_TEST_CASE(the_scanner_judges_a_word_wherever_it_stands) {
  for (std::size_t indent = 8170; indent < 8195; ++indent) {
    const auto scan = [&](const std::string& word, bool commas = false) {
      return scan_words(std::string(indent, ' ') + word + std::string(indent % 2 * 5000, '\n'), {},
                        commas);
    };
    BOOST_CHECK((scan("-999999999999999999") == Words{-999'999'999'999'999'999}));
    BOOST_CHECK((scan("0 -5") == Words{0, -5}));
    for (const char* unclean : {"1000000000000000000", "007", "-", "--1", "1-2", "- 1", "+1", "1.5",
                                "1,2", "1\t2", "1/", "1:", "\xb1"}) {
      BOOST_CHECK_MESSAGE(!scan(unclean), unclean);
    }
    for (const char* unclean : {",1", "1,,2", "1, ,2", "1,000"}) BOOST_CHECK(!scan(unclean, true));
  }
  BOOST_CHECK(!scan_words(std::string(20000, '7'), {}));
}

}  // namespace fftcore::formats
