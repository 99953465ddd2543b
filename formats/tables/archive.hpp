#pragma once

// The XML parts of a zip archive in memory, as streams of events.

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "text/source.hpp"

namespace fftcore::formats {

/// An opening tag. Names come without their namespace prefix.
struct XmlTag {
  std::string_view name;
  const char** attributes;

  /// Empty if there is none.
  std::string_view operator[](std::string_view attribute) const;
};

struct XmlHandlers {
  std::function<void(const XmlTag&)> open;
  /// Gets the element's name and the text since the last tag.
  std::function<void(std::string_view name, std::string_view text)> close{};
};

class XmlArchive {
 public:
  /// `source` must outlive this. Throws Error if it is not a whole zip archive.
  explicit XmlArchive(const Source& source);
  ~XmlArchive();

  /// False if there is no such part. Throws Error if it is damaged, or unpacks past the limit of
  /// 1 GiB or the memory; its size is checked before any of it is unpacked.
  bool read(const std::string& part, const XmlHandlers& handlers);

 private:
  struct Zip;
  const Source& source_;
  std::unique_ptr<Zip> zip_;
};

}  // namespace fftcore::formats
