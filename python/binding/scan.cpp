#include "binding/scan.hpp"

#include <unistd.h>

#include "binding/calls.hpp"
#include "binding/commands.hpp"
#include "frame/disk.hpp"
#include "frame/embedded.hpp"
#include "hamming/request.hpp"
#include "printers/printers.hpp"
#include "query/patterns.hpp"

namespace fftcore::python {
namespace {

using namespace search;

/// Takes the first bytes of `rest`.
std::size_t move_some(std::string_view& rest, std::span<char> out) {
  const std::size_t count = rest.copy(out.data(), out.size());
  rest.remove_prefix(count);
  return count;
}

class FedStream : public ByteStream {
 public:
  FedStream(std::string name, std::size_t index, Mailbox& mailbox)
      : ByteStream(std::move(name)), index_(index), mailbox_(mailbox) {}

 private:
  std::size_t produce(std::span<char> out) override {
    if (rest_.empty()) rest_ = held_ = mailbox_.next_bytes(index_);
    return move_some(rest_, out);
  }

  std::size_t index_;
  Mailbox& mailbox_;
  std::string held_;
  std::string_view rest_;
};

class RangeStream : public ByteStream {
 public:
  explicit RangeStream(const Text& text)
      : ByteStream(text.name), file_(text.name), prefix_(text.bytes), left_(text.end - text.begin) {
    if (file_.descriptor() < 0 ||
        ::lseek(file_.descriptor(), static_cast<off_t>(text.begin), SEEK_SET) < 0) {
      app::throw_errno(text.name);
    }
  }

 private:
  std::size_t produce(std::span<char> out) override {
    if (!prefix_.empty()) return move_some(prefix_, out);
    if (left_ == 0) return 0;
    const std::size_t count =
        app::read_some(file_.descriptor(), out.first(std::min(out.size(), left_)), name());
    if (count == 0) fail("the file shrank while it was being read");
    left_ -= count;
    return count;
  }

  app::OpenFile file_;
  std::string_view prefix_;
  std::size_t left_;
};

std::vector<Input> inputs_of(const std::vector<Text>& texts, Mailbox& mailbox) {
  std::vector<Input> inputs;
  for (const Text& text : texts) {
    if (text.kind == Text::Kind::path) {
      for (app::FoundFile& found : app::find_on_disk(text.name))
        inputs.push_back({std::move(found.name), std::move(found.open)});
      continue;
    }
    inputs.push_back({text.name, [&]() -> StreamPointer {
                        if (text.kind == Text::Kind::memory)
                          return open_memory(text.name, text.bytes);
                        if (text.kind == Text::Kind::range)
                          return std::make_unique<RangeStream>(text);
                        return std::make_unique<FedStream>(text.name, &text - texts.data(),
                                                           mailbox);
                      }});
  }
  return inputs;
}

class MailedHits : public HitSink {
 public:
  explicit MailedHits(Mailbox& mailbox) : mailbox_(mailbox) {}
  std::unique_ptr<Parcel> open_parcel() override { return std::make_unique<Columns>(mailbox_); }

 private:
  struct Columns : Parcel {
    explicit Columns(Mailbox& to) : mailbox(to) {}
    std::size_t add(const Hit& hit) override {
      columns.add(hit);
      return columns.bytes();
    }
    bool deliver() override {
      mailbox.post(columns.bytes(), [&](Mail& mail) { mail.hits.push_back(std::move(columns)); });
      return true;
    }

    Mailbox& mailbox;
    HitColumns columns;
  };

  Mailbox& mailbox_;
};

class MailedText : public Sink {
 public:
  explicit MailedText(Mailbox& mailbox) : mailbox_(mailbox) {}

 private:
  void send(std::string_view bytes) override {
    mailbox_.post(bytes.size(), [&](Mail& mail) { mail.printed += bytes; });
  }

  Mailbox& mailbox_;
};

Request request_for(const ScanOrder& order, const app::Arguments& arguments, const Context& context,
                    Mailbox& mailbox) {
  Request request = app::read_options(arguments);
  request.patterns = order.patterns;
  app::read_pattern_files(arguments, request);
  const Alphabet alphabet = request.reading.alphabet;
  request.reading.is_verbatim = order.is_verbatim && !arguments.has("records") &&
                                (alphabet == Alphabet::automatic || alphabet == Alphabet::text);
  if (request.reading.is_verbatim) {
    for (Pattern& pattern : request.patterns) pattern.is_spelled = false;
  }
  request.inputs = inputs_of(order.texts, mailbox);
  request.threads = order.threads;
  request.detail = {.match = !request.pcr && !arguments.has("hide-match"),
                    .cigar = arguments.has("cigar")};
  if (order.skips_unreadable)
    request.on_unreadable = [&context](const Error& error) { context.warn({}, error.what()); };
  return request;
}

void note_batch(const Work& work, ScanReport& report) {
  if (work.batch.stretches.empty()) return;
  const Stretch& last = work.batch.stretches.back();
  work.in_order(0, [&report, &matcher = *work.matcher, has_headers = work.batch.has_headers,
                    number = last.record, name = std::string(work.batch.name_of(last)),
                    size = last.position(last.end)] {
    report.alphabet = name_of(matcher.alphabet());
    report.has_headers = has_headers;
    report.longest = matcher.longest();
    report.last_number = number;
    report.last_name = name;
    report.last_size = size;
  });
}

void append_profile(Work& work, std::vector<std::uint32_t>& profile, const Context& context) {
  for (const Stretch& stretch : work.batch.stretches) {
    if (work.input > 0 || stretch.record > 0 || work.matcher->queries().size() > 1)
      throw Error("a profile is of one pattern, on one strand of one record");
    const auto piece = work.profile(stretch, 0);
    work.in_order(piece.size_bytes(), [&, copy = std::vector(piece.begin(), piece.end())] {
      if (profile.size() + copy.size() > profile.capacity())
        context.require_memory(16 * profile.size(), "this profile");
      profile.insert(profile.end(), copy.begin(), copy.end());
    });
  }
}

}  // namespace

bool is_brief(const ScanOrder& order) {
  constexpr std::uint64_t most_bytes = 16 << 20, most_typed = 256, most_patterns = 4;
  if (order.threads > 1 || !order.files.empty() || order.patterns.size() > most_patterns ||
      order.texts.size() != 1 || std::ranges::count(order.words, "--pcr") > 0) {
    return false;
  }
  // An option, such as a PAM, may lengthen the patterns.
  std::uint64_t typed = 0;
  for (const std::string& word : order.words) typed += word.size();
  for (const Pattern& pattern : order.patterns) typed += pattern.text.size();
  // A file's size says too little: it may be compressed, and a try that is given up is wasted.
  const Text& text = order.texts[0];
  return typed <= most_typed && text.kind == Text::Kind::memory && text.bytes.size() <= most_bytes;
}

ScanReport run_scan(const ScanOrder& order, Mailbox& mailbox) {
  app::Surroundings surroundings{budgeted(&mailbox.stop()), order.files};
  surroundings.context.on_warning = [&](const Location& where, const std::string& message) {
    mailbox.post(message.size(),
                 [&](Mail& mail) { mail.warnings.push_back(warning_text(where, message)); });
  };
  const Context& context = surroundings.context;
  ScanReport report;
  MailedText printed(mailbox);
  const auto search_as_ordered = [&](const app::Arguments& arguments) {
    Request request = request_for(order, arguments, context, mailbox);
    StringSink chart;
    const auto plotter = arguments.has("plot") ? plot_printer(chart) : nullptr;
    const Process observe = [&](Work& work) {
      mailbox.watch_deadline();
      note_batch(work, report);
      if (plotter) plotter->process(work);
    };
    if (order.result == ScanOrder::Result::hits) {
      MailedHits sink(mailbox);
      find_hits(request, sink, context, observe);
    } else if (order.result == ScanOrder::Result::printed) {
      app::Output output;
      app::print_answer(std::move(request), observe, arguments, output);
      output.commit();
    } else if (order.result == ScanOrder::Result::profile) {
      scan(request, context, [&](Work& work) {
        observe(work);
        append_profile(work, report.profile, context);
      });
    } else {
      scan(request, context, [&](Work& work) {
        observe(work);
        work.in_order(0, [] { throw Sequencer::Halt(); });
      });
    }
    if (plotter) plotter->finish();
    report.plot = chart.text();
  };
  app::with_arguments(order.words, surroundings, search_as_ordered, &printed);
  return report;
}

}  // namespace fftcore::python
