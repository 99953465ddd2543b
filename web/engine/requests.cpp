#include "requests.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "frame/command_line.hpp"
#include "frame/embedded.hpp"
#include "reading.hpp"
#include "render/html.hpp"
#include "text/escape.hpp"

namespace fftcore::web {
namespace {

using namespace formats;

// The page states these two.
constexpr std::uint64_t memory_budget = 500'000'000;
constexpr std::size_t longest_output = 1'000'000;

class PageSink : public Sink {
 public:
  std::string text;

 private:
  void send(std::string_view bytes) override {
    if (text.size() + bytes.size() > longest_output) {
      text.clear();
      throw Error("the answer passes the page's limit of 1 MB; the installed program has none");
    }
    if (bytes.find('\0') != std::string_view::npos) throw Error("the page shows no binary output");
    text += bytes;
  }
};

/// Which word a message names: a value by its text, or by the option before it.
std::optional<std::size_t> word_named(const std::string& name, const Words& words) {
  for (std::size_t k = 0; k < words.size(); ++k) {
    if (quote(words[k]) == name || (k > 0 && name.starts_with('-') && words[k - 1] == name))
      return k;
  }
  return std::nullopt;
}

void write_error(JsonWriter& json, std::string_view message, const Error& error,
                 const Words& words) {
  json.key("error").open_object().member("message", escape_controls(message));
  json.member("cause", escape_controls(error.cause()));
  if (const auto word = word_named(error.where().file, words)) json.member("word", *word);
  json.member("line", error.where().line).member("column", error.where().column).close();
}

/// Does `work`, and then writes its failure, if it failed.
void attempt(JsonWriter& json, const Words& words, const auto& work) {
  try {
    work();
  } catch (const Error& error) {
    write_error(json, error.what(), error, words);
  } catch (const std::bad_alloc&) {
    write_error(json, "out of memory", Error("out of memory"), words);
  } catch (const std::exception& error) {
    write_error(json, error.what(), Error(error.what()), words);
  }
}

void write_list(JsonWriter& json, std::string_view name, const Words& values) {
  json.key(name).open_array();
  for (const std::string& value : values) json.value(value);
  json.close();
}

void run(JsonWriter& json, const Words& words, app::Surroundings& surroundings) {
  Words written;
  surroundings.on_file = [&](const std::string& name, std::string_view bytes) {
    PageSink file;
    (file << bytes).flush();
    written.insert(written.end(), {name, file.text});
  };
  // Other formats print their steps, as the program does.
  surroundings.on_steps = [&](const textbook::Steps& steps) {
    json.member("steps", exercises::to_html(steps));
  };
  PageSink output;
  int status = 2;
  attempt(json, words, [&] {
    app::with_arguments(words, surroundings, [&](const app::Arguments& arguments) {
      const std::string_view format = arguments.format();
      if (format == "markdown" || format.starts_with("json")) surroundings.on_steps = nullptr;
    });
    status = app::run_command_line(words, output, surroundings);
  });
  json.member("status", status).member("output", output.text);
  write_list(json, "written", written);
}

void describe(JsonWriter& json, const app::Arguments& arguments, Words words) {
  const auto program =
      std::ranges::find(app::programs(), std::string_view(words[0]), &app::Command::name);
  words.erase(words.begin());
  json.member("command", arguments.command());
  write_list(json, "operands", arguments.operands());
  json.key("options").open_object();
  for (const app::Option& option : app::options_of(app::take_subcommands(*program, words))) {
    const std::string name =
        option.name.empty() ? std::string(1, option.letter) : std::string(option.name);
    if (arguments.has(name)) write_list(json, app::spelling(option), arguments.values(name));
  }
  json.close();
}

/// Unlike a pattern of steps, it has no slots.
std::string typeset(std::string_view prose) {
  std::string html;
  for (bool is_formula = false; !prose.empty(); is_formula = !is_formula) {
    const std::string_view part = prose.substr(0, prose.find('$'));
    html += is_formula ? exercises::to_mathml(part) : escape_xml(part);
    prose.remove_prefix(std::min(prose.size(), part.size() + 1));
  }
  return html;
}

}  // namespace

void answer(std::string_view task, const Words& words, Files files, Sink& reply) {
  Words warnings;
  app::Surroundings surroundings{.files = std::move(files)};
  surroundings.context.memory_left = [] { return memory_budget; };
  surroundings.context.on_warning = [&](const Location& where, const std::string& message) {
    warnings.push_back(escape_controls(Error(where, message).what()));
  };
  JsonWriter json(reply);
  json.open_object();
  attempt(json, words, [&] {
    if (task == "run") run(json, words, surroundings);
    if (task == "typeset") json.member("html", typeset(words.at(0)));
    if (task == "parse") {
      app::with_arguments(words, surroundings,
                          [&](const auto& arguments) { describe(json, arguments, words); });
    }
    if (task == "read") {
      const std::string &kind = words.at(0), &text = words.at(1);
      app::with_arguments({words.begin() + 2, words.end()}, surroundings, [&](const auto& given) {
        write_list(json, "formulas", read_as(kind, text, given));
      });
    }
  });
  write_list(json, "warnings", warnings);
  json.finish();
}

}  // namespace fftcore::web
