#include <cstdio>
#include <limits>
#include <memory>
#include <set>
#include <span>
#include <string>
#include <tuple>
#include <utility>

#include <gmpxx.h>
#include <unistd.h>
#include <boost/test/unit_test.hpp>

#include "back_ends.hpp"
#include "io.hpp"
#include "modint.hpp"
#include "support/random.hpp"

namespace fftcore::testing {
namespace {

void set_standard_input(const std::string& text) {
  std::FILE* const file = std::tmpfile();
  BOOST_REQUIRE(std::fwrite(text.data(), 1, text.size(), file) == text.size());
  std::rewind(file);
  dup2(fileno(file), STDIN_FILENO);
  std::fclose(file);
  std::rewind(stdin);
}

template <class Printing>
std::string output_of(Printing printing) {
  char* text = nullptr;
  std::size_t size = 0;
  std::FILE* const real = std::exchange(stdout, open_memstream(&text, &size));
  printing();
  std::fclose(std::exchange(stdout, real));
  const std::unique_ptr<char, decltype(&std::free)> owner(text, std::free);
  return {text, size};
}

template <class... Items>
std::string printed(const Items&... items) {
  return output_of([&] { print_line(items...); });
}

/// What the text reads as, printed again; or "refused".
template <class T>
std::string read_and_printed(const std::string& text) {
  const std::string padded = std::string(16, '7') + text;
  int faults = 0;
  const T value = internal::integer_before<T>(padded.data() + padded.size(), text.size(), faults);
  return faults != 0 ? "refused" : printed(value);
}

template <class T>
void check_range() {
  constexpr bool is_signed = T(-1) < T(0);
  const mpz_class limit = mpz_class(1) << (8 * sizeof(T) - is_signed);
  std::vector<mpz_class> edges = {0, limit, 2 * limit, 3 * limit};
  for (mpz_class power = 1; power < 1000 * limit; power *= 10) edges.push_back(power);
  for (mpz_class power = 1; power < limit; power *= 2) edges.push_back(power);
  for (const mpz_class& edge : edges) {
    for (const mpz_class& value : std::vector<mpz_class>{edge - 1, edge, -edge, -edge - 1}) {
      const bool fits = value < limit && value >= (is_signed ? mpz_class(-limit) : 0);
      BOOST_TEST(read_and_printed<T>(value.get_str()) ==
                 (fits ? value.get_str() + "\n" : "refused"));
    }
  }
  for (const char* text :
       {"-", "+1", "--1", "1-", "1.0", "1e3", "/", ":", "\xb1", "x0000000000000001"}) {
    BOOST_TEST(read_and_printed<T>(text) == "refused");
  }
  BOOST_TEST(read_and_printed<T>(std::string(50, '0') + "12") == "12\n");
}

template <class T>
void check_rows(Random& random, const std::vector<T>& rare) {
  std::vector<T> values = {0};
  for (T power = 1; values.size() < 19; power *= 10) {
    values.insert(values.end(), {power - 1, power});
  }
  while (values.size() < 20000) {
    values.push_back(random() % 200 == 0 ? rare[random() % rare.size()]
                                         : T(random() >> (33 + random() % 31)));
  }
  std::string line;
  for (const T value : values) line += std::to_string(value) + " ";
  line.back() = '\n';
  BOOST_CHECK(printed(values) == line);
  set_standard_input(line);
  BOOST_CHECK(Input().numbers<T>(values.size()) == values);
}

}  // namespace

BOOST_AUTO_TEST_CASE(integers_of_each_width_to_their_limits) {
  check_range<signed char>();
  check_range<int>();
  check_range<unsigned>();
  check_range<long long>();
  check_range<std::uint64_t>();
  check_range<__int128_t>();
  check_range<__uint128_t>();
}

BOOST_AUTO_TEST_CASE(words_across_chunks_and_any_white_space) {
  Random random = seeded_random();
  constexpr long long most = std::numeric_limits<long long>::max();
  auto values = random_values<long long>(random, 40000, -most, most);
  const std::string long_word(150000, 'w');
  std::string text = "\r\n" + long_word, line;
  for (long long& value : values) {
    value >>= random() % 64;
    line += std::to_string(value) + " ";
    const std::string spaces[] = {" ", "\n", "\r\n", "\t", std::string(70, ' ')};
    text += spaces[random() % 5] + std::to_string(value);
  }
  BOOST_CHECK(printed(values, "end") == line + "end\n");
  for (const Input::Mode mode : {Input::in_bulk, Input::interactive}) {
    set_standard_input(text + " -8 2.5e1 last");
    Input input(mode);
    BOOST_TEST((input.word() == long_word && input.number<long long>() == values[0]));
    BOOST_TEST(std::ranges::equal(input.numbers<long long>(values.size() - 1),
                                  std::span(values).subspan(1)));
    BOOST_TEST(input.number<static_modint<7>>().val() == 6);
    BOOST_TEST(input.number<double>() == 25);
    BOOST_TEST((!input.at_end() && input.word() == "last" && input.at_end() && input.at_end()));
  }
}

BOOST_AUTO_TEST_CASE(rows_with_a_few_numbers_that_vectors_cannot_do) {
  on_both_back_ends([] {
    Random random = seeded_random();
    check_rows<unsigned>(random, {1U << 31, ~0U});
    check_rows<int>(random, {-1, std::numeric_limits<int>::min()});
    check_rows<long long>(random,
                          {-1, (1LL << 32) - 1, 1LL << 32, 9999999999999999, 10000000000000000});
    set_standard_input("1 2 3 6 7 5 4 3 2 1 0 1");
    BOOST_TEST(printed(Input().numbers<static_modint<7>>(12)) == "1 2 3 6 0 5 4 3 2 1 0 1\n");
  });
}

BOOST_AUTO_TEST_CASE(words_outlast_later_reads) {
  std::vector<std::string> words;
  std::string text;
  for (std::size_t i = 0; i < 3000; ++i) {
    words.push_back(std::to_string(i) + std::string(i % 1000 == 7 ? 150000 : i % 200, 'w'));
    text += words.back() + "\n";
  }
  for (const Input::Mode mode : {Input::in_bulk, Input::interactive}) {
    set_standard_input(text + text + text);
    Input input(mode);
    std::vector<std::string_view> views(words.size());
    for (std::string_view& view : views) view = input.word();
    const auto more = input.numbers<std::string_view>(words.size());
    BOOST_CHECK(input.numbers<std::string>(words.size()) == words);
    BOOST_TEST((std::ranges::equal(views, words) && std::ranges::equal(more, words)));
  }
}

BOOST_AUTO_TEST_CASE(a_char_is_one_character) {
  set_standard_input(" A\n#.\r\n x12 65 " + std::string(70000, 'w') + "z");
  Input input;
  const auto characters = [&](std::size_t count) {
    std::vector<char> list(count);
    for (char& c : list) c = input.character();
    return list;
  };
  BOOST_TEST(printed(characters(4)) == "A # . x\n");
  BOOST_TEST(printed(input.numbers<signed char>(1)) == "12\n");
  BOOST_TEST(input.number<char>() == 'A');
  BOOST_CHECK(characters(70000) == std::vector<char>(70000, 'w'));
  BOOST_TEST((input.character() == 'z' && input.at_end()));
}

BOOST_AUTO_TEST_CASE(plus_signs_and_long_residues) {
  Random random = seeded_random();
  std::string small, large;
  std::vector<unsigned> values;
  std::vector<modint998244353> residues;
  const std::string signs[] = {"+", "-", ""};
  for (int i = 0; i < 20000; ++i) {
    const bool is_unusual = random() % 100 == 0;
    values.push_back(unsigned(random() % 998244353));
    small += (is_unusual ? " +" : " ") + std::to_string(values.back());
    const mpz_class value = mpz_class(values.back()) << (is_unusual ? random() % 200 : 0);
    const std::string& sign = signs[is_unusual ? random() % 3 : 2];
    large += " " + sign + value.get_str();
    residues.emplace_back(mpz_class(value % 998244353).get_si() * (sign == "-" ? -1 : 1));
  }
  set_standard_input(small + large + " 18446744073709551615 +.5");
  Input input;
  BOOST_CHECK(input.numbers<unsigned>(values.size()) == values);
  BOOST_CHECK(input.numbers<modint998244353>(residues.size()) == residues);
  BOOST_TEST((input.number<modint998244353>() == ~0ULL && input.number<double>() == 0.5));
}

BOOST_AUTO_TEST_CASE(floating_point_has_twelve_decimals) {
  BOOST_TEST(printed(std::vector{1e9, 1e-4}, -2.5F, 2.0L / 3) ==
             "1000000000.000000000000 0.000100000000 -2.500000000000 0.666666666667\n");
  BOOST_TEST(printed(-0.0, -4e-13, -6e-13) == "0.000000000000 0.000000000000 -0.000000000001\n");
  using Limits = std::numeric_limits<long double>;
  BOOST_TEST(printed(std::vector(30, Limits::lowest())).size() ==
             30U * (Limits::max_exponent10 + 16));
}

BOOST_AUTO_TEST_CASE(print_adds_nothing) {
  BOOST_TEST(output_of([] {
               print(5), print('\n'), print("a "), print({"bc", 1}), print(std::pair{1, 2});
               print(std::vector<int>()), print(static_modint<7>(-1));
             }) == "5\na b1 26");
}

BOOST_AUTO_TEST_CASE(lists_of_any_kind_are_printed) {
  BOOST_TEST(printed(std::vector<std::set<int>>{{3, -1}, {}, {2}}) == "-1 3 2\n");
  BOOST_TEST(printed(std::vector<static_modint<7>>{-1, 8}) == "6 1\n");
  BOOST_TEST(printed('A', std::vector{'#', '.'}, std::int8_t{65}) == "A # . 65\n");
  BOOST_TEST(printed(std::vector<char>(70000, 'x')).size() == 140000);
  BOOST_TEST(printed(std::vector{std::pair{1, 'a'}}, std::tuple{"b", std::pair{2, 3}}) ==
             "1 a b 2 3\n");
  BOOST_TEST(printed(1, "of", std::string("two"), std::vector<bool>{true, false}) ==
             "1 of two 1 0\n");
  BOOST_TEST(printed() + printed(std::vector<int>()) == "\n\n");
}

}  // namespace fftcore::testing
