#include "convolution/array/tiling.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <new>

namespace fftcore::detail {
namespace {

std::size_t parts_of_size(std::size_t count, std::size_t size) { return (count + size - 1) / size; }

}  // namespace

Tiling::Cut Tiling::cut_into(const SliceShape& axis, std::size_t terms) {
  const std::size_t tiles = parts_of_size(axis.count, terms);
  terms = parts_of_size(axis.count, tiles);
  return {terms, axis.m - 1, terms + axis.m - 1, tiles};
}

Tiling::Tiling(const ArrayAxes& axes, bool padded) : axes_(&axes) {
  double volume = 1;
  cuts_.reserve(axes.size());
  for (const ArrayAxis& axis : axes) {
    const SliceShape& terms = axis.terms;
    cuts_.push_back(padded ? cut_into(terms, terms.count)
                           : Cut{terms.count, terms.first, terms.least_period(), 1});
    volume *= static_cast<double>(terms.count + terms.m - 1);
  }
  if (volume > 0x1p58) throw std::bad_alloc();
  lay_out();
}

void Tiling::lay_out() {
  tiles_ = 1;
  line_ = {1, 1, 0, 1};
  for (std::size_t axis = cuts_.size(), step = 1; axis-- > 0; step *= cuts_[axis].pitch) {
    Cut& cut = cuts_[axis];
    const SliceShape& terms = (*axes_)[axis].terms;
    cut.step = step;
    tiles_ *= cut.tiles;
    // Unless the pitch was shortened, the elements of a may lie anywhere in it.
    line_.n += ((cut.lead == terms.m - 1 ? cut.pitch : terms.n) - 1) * step;
    line_.m += (terms.m - 1) * step;
    line_.first += cut.lead * step;
    line_.count += (cut.terms - 1) * step;
  }
}

/// Shortens the tiles by a tenth or more, on the axis where that adds least to the total work.
bool Tiling::cut_once() {
  std::size_t best_axis = cuts_.size();
  Cut best = {};
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t axis = 0; axis < cuts_.size(); ++axis) {
    const Cut& old = cuts_[axis];
    Cut cut = old;
    while (cut.terms > 1 && cut.pitch >= old.pitch) {
      cut = cut_into((*axes_)[axis].terms, cut.terms - 1 - cut.terms / 10);
    }
    if (cut.pitch >= old.pitch) continue;
    // Starting a row costs as much as some elements of it.
    const auto work = [&](const Cut& of) {
      return static_cast<double>(of.tiles * (of.pitch + (axis + 1 == cuts_.size() ? 8 : 0)));
    };
    const double price = std::log(work(cut) / work(old)) /
                         std::log(static_cast<double>(old.pitch) / static_cast<double>(cut.pitch));
    if (price >= least) continue;
    least = price;
    best_axis = axis;
    best = cut;
  }
  if (best_axis == cuts_.size()) return false;
  cuts_[best_axis] = best;
  lay_out();
  return true;
}

double Tiling::cut_to_cheapest(const Cost& cost) {
  constexpr std::size_t least_worth_cutting = 4096;
  double least = cost(*this);
  if (line_.n <= least_worth_cutting) return least;
  for (Tiling finer = *this; finer.line_.n > least_worth_cutting && finer.cut_once();) {
    const double finer_cost = cost(finer);
    if (finer_cost < least) *this = finer;
    least = std::min(least, finer_cost);
  }
  return least;
}

template <class Visit>
void Tiling::for_each_axis(std::size_t tile, const Visit& visit) const {
  for (std::size_t axis = cuts_.size(); axis-- > 0; tile /= cuts_[axis].tiles) {
    visit(axis, cuts_[axis], tile % cuts_[axis].tiles * cuts_[axis].terms);
  }
}

Box Tiling::kernel() const {
  Box box = whole_b(*axes_);
  for (std::size_t axis = 0; axis < cuts_.size(); ++axis) box.sides[axis].step = cuts_[axis].step;
  return box;
}

Box Tiling::input(std::size_t tile) const {
  Box box = {std::vector<Box::Side>(cuts_.size())};
  for_each_axis(tile, [&](std::size_t index, const Cut& cut, std::size_t done) {
    const ArrayAxis& axis = (*axes_)[index];
    // Element `term` of a lies at index `lead`.
    const std::size_t term = axis.terms.first + done;
    const std::size_t begin = term > cut.lead ? term - cut.lead : 0;
    const std::size_t end = std::min(axis.terms.n, term + cut.terms);
    box.sides[index] = {end - begin, cut.step, axis.a_stride};
    box.position += (begin + cut.lead - term) * cut.step;
    box.offset += static_cast<std::ptrdiff_t>(begin) * axis.a_stride;
  });
  return box;
}

Box Tiling::output(std::size_t tile) const {
  Box box = {std::vector<Box::Side>(cuts_.size()), line_.first};
  for_each_axis(tile, [&](std::size_t index, const Cut& cut, std::size_t done) {
    const ArrayAxis& axis = (*axes_)[index];
    box.sides[index] = {std::min(cut.terms, axis.terms.count - done), cut.step, axis.out_stride};
    box.offset += static_cast<std::ptrdiff_t>(done) * axis.out_stride;
  });
  return box;
}

}  // namespace fftcore::detail
