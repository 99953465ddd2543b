// In place of archive.cpp, where there is no zip or XML library.

#include "tables/archive.hpp"

namespace fftcore::formats {

struct XmlArchive::Zip {};

XmlArchive::XmlArchive(const Source& source) : source_(source) {
  throw Error({source_.name}, "a workbook (.xlsx) is not read on this page; save it as CSV");
}

XmlArchive::~XmlArchive() = default;

bool XmlArchive::read(const std::string& /*part*/, const XmlHandlers& /*handlers*/) {
  return false;
}

std::string_view XmlTag::operator[](std::string_view /*attribute*/) const { return {}; }

}  // namespace fftcore::formats
