#include "sequences/batch.hpp"

namespace fftcore::formats {

void Batcher::begin(Batch& batch, std::string_view source) {
  batch_ = &batch;
  batch.is_cut = false;
  batch.source = source;
  batch.marks.clear();
  batch.first_marked = marked_;
  batch.text.truncate(0);
  batch.headers.truncate(0);
  batch.stretches.clear();
  if (!carried_) return;
  batch.text.append(carried_text_);
  batch.headers.append(carried_header_);
  batch.stretches.push_back(*carried_);
}

void Batcher::begin_record(std::string_view header, std::size_t line) {
  if (!batch_->stretches.empty()) close_record();
  const std::size_t symbols = batch_->symbols();
  batch_->stretches.push_back({.text_begin = text().size(),
                               .header_begin = batch_->headers.size(),
                               .header_size = header.size(),
                               .begin = symbols,
                               .first = symbols,
                               .record = records_++,
                               .place = {line - 1}});
  batch_->headers.append(header);
}

void Batcher::end(bool ends_file) {
  marked_ += batch_->marks.size();
  if (batch_->stretches.empty()) return;
  if (ends_file) {
    close_record();
  } else {
    pass_on();
  }
}

void Batcher::cut(Batch& batch) {
  begin(batch);
  batch.is_cut = true;
  if (batch.stretches.empty()) return;
  close_record();
  batch.stretches.back().last = batch.stretches.back().first;
}

void Batcher::measure(Stretch& stretch) {
  stretch.text_size = text().size() - stretch.text_begin;
  stretch.end = stretch.begin + count_symbols(unit_, batch_->text_of(stretch));
  // The offset stays 0 until more than `reach` symbols have come.
  if (overlap_.circular && stretch.offset == 0) {
    ring_start_ = first_symbols(unit_, batch_->text_of(stretch), overlap_.reach);
  }
}

void Batcher::close_record() {
  Stretch& stretch = batch_->stretches.back();
  measure(stretch);
  stretch.last = stretch.end;
  stretch.closes_record = true;
  stretch.record_size = stretch.position(stretch.end);
  if (!overlap_.circular) return;
  if (unit_ == Unit::token) text().append(" ");
  text().append(ring_start_);
  stretch.text_size = text().size() - stretch.text_begin;
  stretch.end += count_symbols(unit_, ring_start_);
}

void Batcher::pass_on() {
  Stretch& stretch = batch_->stretches.back();
  measure(stretch);
  const std::size_t unseen = overlap_.reach + overlap_.context;
  stretch.last = stretch.end - std::min(unseen, stretch.end - stretch.first);
  const std::size_t behind = std::min(overlap_.context, stretch.last - stretch.begin);
  const std::size_t kept_from = stretch.last - behind;

  const std::string_view all = batch_->text_of(stretch);
  const bool keeps_all = kept_from == stretch.begin && unseen > 0;
  carried_text_ = keeps_all ? all : last_symbols(unit_, all, stretch.end - kept_from);
  carried_header_ = batch_->headers.view().substr(stretch.header_begin);
  carried_ = {.header_size = stretch.header_size,
              .first = behind,
              .record = stretch.record,
              .offset = stretch.position(kept_from),
              .place = stretch.place,
              .opens_record = false};
  if (overlap_.counts_lines) {
    carried_->place.pass(unit_, all.substr(0, all.size() - carried_text_.size()));
  }
}

}  // namespace fftcore::formats
