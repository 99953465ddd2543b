#include "hamming/answer.hpp"

#include "hamming/output/printer.hpp"

namespace fftcore::app::hamming {

int answer(const Request& request, Output& output) {
  const auto printer =
      request.wants_hits() ? hits_printer(request, output) : profile_printer(request, output);
  std::optional<Output> chart;
  const auto plotter = request.plot ? plot_printer(chart.emplace(*request.plot)) : nullptr;
  scan(request, [&](Work& work) {
    printer->process(work);
    if (plotter) plotter->process(work);
  });
  const int status = printer->finish();
  if (chart) {
    output.flush();
    plotter->finish();
    chart->commit();
  }
  return status;
}

}  // namespace fftcore::app::hamming
