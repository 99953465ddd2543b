#pragma once

#include <memory>

#include "common/output.hpp"
#include "hamming/scan.hpp"

namespace fftcore::app::hamming {

/// Makes one kind of result from the batches.
class Printer {
 public:
  Printer() = default;
  Printer(const Printer&) = delete;
  Printer& operator=(const Printer&) = delete;
  virtual ~Printer() = default;

  /// Several threads call this at once; what they share changes only in Work::in_order().
  virtual void process(Work& work) = 0;
  /// After the last batch. Returns the exit status.
  virtual int finish() = 0;
};

std::unique_ptr<Printer> hits_printer(const Request& request, Output& output);
std::unique_ptr<Printer> profile_printer(const Request& request, Output& output);
/// Draws the least distance of any pattern at each place, with the records end to end.
std::unique_ptr<Printer> plot_printer(Output& output);

}  // namespace fftcore::app::hamming
