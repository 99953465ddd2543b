#include <algorithm>
#include <boost/program_options/cmdline.hpp>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>

#include "frame/command_line.hpp"
#include "text/error.hpp"

namespace fftcore::app {
namespace {

namespace po = boost::program_options;

// Values stay text here; each program converts its own.
class FixedTokens : public po::untyped_value {
 public:
  explicit FixedTokens(unsigned count) : count_(count) {}
  unsigned min_tokens() const override { return count_; }
  unsigned max_tokens() const override { return count_; }

 private:
  unsigned count_;
};

std::vector<po::option> parse_words(const std::vector<std::string>& words,
                                    const std::vector<Option>& options) {
  po::options_description description;
  for (const Option& option : options) {
    std::string names(option.name);
    if (option.letter != 0) names += {',', option.letter};
    description.add_options()(names.c_str(), new FixedTokens(value_count(option)));
  }
  // A whole run at once, since Boost would erase them from the front one by one.
  const auto take_operands = [&](std::vector<std::string>& rest) {
    // Boost also shows an option's value alone, and refuses one that we take if it names an option.
    if (rest.size() == 1 && !rest[0].starts_with('-')) return std::vector<po::option>();
    const auto end = std::ranges::find_if(rest, [&](const std::string& word) {
      return word.starts_with('-') && !is_negative_operand(word, options);
    });
    std::vector<po::option> taken;
    for (auto word = rest.begin(); word != end; ++word) taken.emplace_back().value = {*word};
    rest.erase(rest.begin(), end);
    return taken;
  };
  try {
    return po::command_line_parser(words)
        .options(description)
        .style(po::command_line_style::unix_style ^ po::command_line_style::allow_guessing)
        .extra_style_parser(take_operands)
        .allow_unregistered()
        .run()
        .options;
  } catch (const po::invalid_command_line_syntax& error) {
    if (error.kind() != po::invalid_syntax::missing_parameter) throw;
    const std::string name = error.get_option_name();  // Boost writes -k as --k
    throw Error(name.substr(name.size() == 3 ? 1 : 0) + " needs a value");
  }
}

}  // namespace

std::vector<ParsedWord> split_words(const std::vector<std::string>& words,
                                    const std::vector<Option>& options) {
  std::vector<ParsedWord> parts;
  for (const po::option& parsed : parse_words(words, options)) {
    const bool is_operand =
        parsed.string_key.empty() && !parsed.unregistered && !parsed.value.empty();
    parts.push_back({is_operand, parsed.string_key, parsed.value});
  }
  return parts;
}

}  // namespace fftcore::app
