// A search that runs on a thread of its own, while Python feeds it and takes its results. A brief
// one is first tried without, since a thread costs as much as searching half a megabyte.

#include <unistd.h>

#include <thread>

#include "binding/calls.hpp"
#include "binding/commands.hpp"
#include "binding/scan.hpp"
#include "binding/values.hpp"

namespace fftcore::python {
namespace {

/// A name may be no UTF-8, and pandas refuses surrogates.
constexpr const char* escaped = "backslashreplace";

ScanOrder order_from(nb::handle given) {
  ScanOrder order{.result = static_cast<ScanOrder::Result>(nb::cast<int>(given.attr("result"))),
                  .words = words_of(nb::object(given.attr("words"))),
                  .files = files_of(nb::cast<nb::dict>(given.attr("files"))),
                  .threads = nb::cast<unsigned>(given.attr("threads")),
                  .is_verbatim = nb::cast<bool>(given.attr("is_verbatim")),
                  .skips_unreadable = nb::cast<bool>(given.attr("skips_unreadable"))};
  for (const nb::handle pattern : nb::object(given.attr("patterns"))) {
    const std::vector<std::string> fields = words_of(pattern);
    order.patterns.push_back({.text = fields.at(1), .name = fields[0], .title = fields[0]});
  }
  for (const nb::handle text : nb::object(given.attr("texts"))) {
    order.texts.push_back({static_cast<Text::Kind>(nb::cast<int>(text.attr("kind"))),
                           std::string(text_of(nb::object(text.attr("name")))),
                           text_of(nb::object(text.attr("data"))),
                           nb::cast<std::uint64_t>(text.attr("begin")),
                           nb::cast<std::uint64_t>(text.attr("end"))});
  }
  return order;
}

/// An array of the numbers, and a list for each text. Equal neighbours are one object.
nb::tuple to_columns(const std::vector<HitColumns>& parcels, bool has_binary_matches) {
  constexpr std::size_t match_column = 4;
  std::vector<std::int64_t> numbers;
  std::array<nb::list, HitColumns::text_count> lists;
  std::array<std::pair<std::string_view, nb::object>, HitColumns::text_count> latest;
  for (const HitColumns& parcel : parcels) {
    numbers.insert(numbers.end(), parcel.numbers.begin(), parcel.numbers.end());
    for (std::size_t i = 0, begin = 0; i < parcel.ends.size(); begin = parcel.ends[i++]) {
      const std::size_t column = i % HitColumns::text_count;
      const auto field = std::string_view(parcel.texts).substr(begin, parcel.ends[i] - begin);
      auto& [text, object] = latest[column];
      if (!object.is_valid() || field != text) {
        text = field;
        object = has_binary_matches && column == match_column
                     ? to_bytes(field)
                     : to_str(field, column == 0 ? "surrogateescape" : escaped);
      }
      lists[column].append(object);
    }
  }
  nb::list texts;
  for (const nb::list& list : lists) texts.append(list);
  return nb::make_tuple(to_array<std::int64_t>(NPY_INT64, numbers), texts);
}

class Search {
 public:
  /// `order` holds the texts that are in memory, and is kept for their sake.
  explicit Search(nb::object order) : held_(std::move(order)), order_(order_from(held_)) {
    if (ends_at_once()) return;
    state_ = std::make_unique<State>();
    try {
      state_->thread = std::thread([this] { state_->run(order_); });
    } catch (const std::system_error&) {
      throw std::bad_alloc();
    }
  }
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;

  ~Search() {
    // A child of fork() has neither the thread nor any hope of its locks.
    if (::getpid() == process_) {
      join();
    } else {
      std::ignore = state_.release();
    }
  }

  nb::tuple take(bool has_binary_matches) {
    if (::getpid() != process_) throw std::runtime_error("a search cannot go on after a fork");
    Mail mail;
    {
      const Unlocked unlocked;
      mail = state_->mailbox.take(signal_interval);
    }
    nb::list warnings, wanted;
    for (const std::string& warning : mail.warnings) warnings.append(to_str(warning, "replace"));
    for (const std::size_t input : mail.wanted) wanted.append(input);
    const nb::object hits =
        mail.hits.empty() ? nb::none() : nb::object(to_columns(mail.hits, has_binary_matches));
    return nb::make_tuple(hits, to_bytes(mail.printed), warnings, wanted, mail.has_ended);
  }

  void feed(std::size_t input, const nb::bytes& bytes) {
    state_->mailbox.feed(input, std::string(text_of(bytes)));
  }

  void close() {
    if (::getpid() != process_) return;
    const Unlocked unlocked;
    join();
  }

  /// After the end. Throws what the search failed with.
  nb::tuple report() {
    close();
    if (state_->failure) std::rethrow_exception(state_->failure);
    const ScanReport& found = state_->report;
    return nb::make_tuple(to_array<std::uint32_t>(NPY_UINT32, found.profile), to_bytes(found.plot),
                          to_str(found.alphabet, "strict"), found.has_headers, found.longest,
                          found.last_number, to_str(found.last_name, escaped), found.last_size);
  }

 private:
  struct State {
    explicit State(std::optional<Mailbox::Clock::time_point> deadline = {}) : mailbox(deadline) {}

    void run(const ScanOrder& order) {
      try {
        report = run_scan(order, mailbox);
      } catch (...) {
        failure = std::current_exception();
      }
      mailbox.end();
    }

    Mailbox mailbox;
    ScanReport report;
    std::exception_ptr failure;
    std::thread thread;
  };

  bool ends_at_once() {
    const Unlocked unlocked;
    if (!is_brief(order_)) return false;
    state_ = std::make_unique<State>(Mailbox::Clock::now() + signal_interval);
    state_->run(order_);
    return !state_->mailbox.stop().stop_requested();
  }

  void join() {
    state_->mailbox.close();
    if (state_->thread.joinable()) state_->thread.join();
  }

  nb::object held_;
  ScanOrder order_;
  pid_t process_ = ::getpid();
  std::unique_ptr<State> state_;
};

}  // namespace

void bind_search(nb::module_& module) {
  nb::class_<Search>(module, "Search")
      .def(nb::init<nb::object>())
      .def("take", &Search::take)
      .def("feed", &Search::feed)
      .def("close", &Search::close)
      .def("report", &Search::report);
}

}  // namespace fftcore::python
