#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "streams/sink.hpp"

namespace fftcore::app {

/// Output to standard output, a device, a pipe or a file. A regular file changes only in
/// commit(), all at once, so it may also be an input. A failed write throws Error; a closed pipe
/// ends the program quietly.
class Output : public formats::Sink {
 public:
  /// "-" is standard output. Throws at once if the path cannot be written.
  explicit Output(const std::string& path = "-");

  /// Without commit(), a file is left as it was; a stream still gets what was written.
  ~Output() override;

  /// The permissions of a file, like 0600. Until commit() only its owner can read it.
  void set_mode(unsigned mode) { mode_ = mode; }
  /// Throws `path: already exists; <remedy>` if so, and commit() fails if the file appears later.
  void forbid_overwrite(std::string_view remedy);

  bool is_terminal() const { return terminal_; }
  /// Whether to write colour codes: on a terminal, unless NO_COLOR is set.
  bool use_colour() const;

  /// Text for commit() to write last, which closes what was opened.
  void end_with(std::string_view text) { ending_ = text; }

  /// Flushes, and puts a file in its place. Nothing may be written afterwards.
  void commit();

 private:
  void send(std::string_view bytes) override;

  /// Each frame has its own.
  struct Destination;

  std::unique_ptr<Destination> destination_;
  std::string ending_;
  bool terminal_ = false;
  std::optional<unsigned> mode_;
};

}  // namespace fftcore::app
