#include "tables/archive.hpp"

#include <expat.h>
#include <minizip/unzip.h>

#include <array>
#include <exception>
#include <new>

#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

constexpr std::uint64_t largest_part = std::uint64_t{1} << 30;

std::string_view local_name(std::string_view name) { return name.substr(name.rfind(':') + 1); }

// Expat is C, so an exception waits here until it has returned.
class XmlParser {
 public:
  explicit XmlParser(const XmlHandlers& handlers) : handlers_(handlers) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), on_open, on_close);
    XML_SetCharacterDataHandler(parser_.get(), on_text);
    // Only a document type can define entities, which may expand without bound.
    XML_SetStartDoctypeDeclHandler(parser_.get(), on_document_type);
  }

  /// No bytes end the document. False if it is not well formed.
  bool feed(const char* bytes, int count) {
    const XML_Status status = XML_Parse(parser_.get(), bytes, count, static_cast<int>(count == 0));
    if (fault_) std::rethrow_exception(fault_);
    return status == XML_STATUS_OK;
  }

 private:
  template <class Step>
  static void guarded(void* data, Step step) {
    auto& self = *static_cast<XmlParser*>(data);
    try {
      if (!self.fault_) step(self);
    } catch (...) {
      self.fault_ = std::current_exception();
      XML_StopParser(self.parser_.get(), XML_FALSE);
    }
  }
  static void on_open(void* data, const char* name, const char** attributes) {
    guarded(data, [&](XmlParser& self) {
      self.text_.clear();
      self.handlers_.open({local_name(name), attributes});
    });
  }
  static void on_close(void* data, const char* name) {
    guarded(data, [&](XmlParser& self) {
      if (self.handlers_.close) self.handlers_.close(local_name(name), self.text_);
      self.text_.clear();
    });
  }
  static void on_text(void* data, const char* text, int count) {
    guarded(data, [&](XmlParser& self) { self.text_.append(text, count); });
  }
  static void on_document_type(void* data, const char* /*name*/, const char* /*system_id*/,
                               const char* /*public_id*/, int /*has_subset*/) {
    XML_StopParser(static_cast<XmlParser*>(data)->parser_.get(), XML_FALSE);
  }

  const XmlHandlers& handlers_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate(nullptr),
                                                                       XML_ParserFree};
  std::string text_;
  std::exception_ptr fault_;
};

}  // namespace

std::string_view XmlTag::operator[](std::string_view attribute) const {
  for (const char** pair = attributes; pair[0] != nullptr; pair += 2) {
    if (local_name(pair[0]) == attribute) return pair[1];
  }
  return {};
}

// Shows minizip the bytes as a file.
struct XmlArchive::Zip {
  explicit Zip(std::string_view all) : bytes(all) {
    zlib_filefunc64_def calls{};
    calls.zopen64_file = [](void* self, const void*, int) { return self; };
    calls.zread_file = [](void* self, void*, void* out, uLong count) -> uLong {
      Zip& zip = *static_cast<Zip*>(self);
      const std::size_t copied = zip.bytes.copy(static_cast<char*>(out), count, zip.position);
      zip.position += copied;
      return copied;
    };
    calls.ztell64_file = [](void* self, void*) -> ZPOS64_T {
      return static_cast<Zip*>(self)->position;
    };
    calls.zseek64_file = [](void* self, void*, ZPOS64_T offset, int origin) -> long {
      Zip& zip = *static_cast<Zip*>(self);
      if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += zip.position;
      if (origin == ZLIB_FILEFUNC_SEEK_END) offset += zip.bytes.size();
      if (offset > zip.bytes.size()) return -1;
      zip.position = offset;
      return 0;
    };
    calls.zclose_file = calls.zerror_file = [](void*, void*) { return 0; };
    calls.opaque = this;
    file.reset(unzOpen2_64("", &calls));
  }

  std::string_view bytes;
  std::size_t position = 0;
  std::unique_ptr<void, decltype(&unzClose)> file{nullptr, unzClose};
};

XmlArchive::XmlArchive(const Source& source)
    : source_(source), zip_(std::make_unique<Zip>(source.text)) {
  if (!zip_->file) throw Error({source.name}, "the zip archive is damaged or cut short");
}

XmlArchive::~XmlArchive() = default;

bool XmlArchive::read(const std::string& part, const XmlHandlers& handlers) {
  constexpr int in_any_case = 2;
  unzFile file = zip_->file.get();
  if (unzLocateFile(file, part.c_str(), in_any_case) != UNZ_OK) return false;
  const auto require = [&](bool holds, const char* fault = "is damaged") {
    if (!holds) throw Error({source_.name}, "the part " + quote(part) + ' ' + fault);
  };
  unz_file_info64 info{};
  require(unzGetCurrentFileInfo64(file, &info, nullptr, 0, nullptr, 0, nullptr, 0) == UNZ_OK);
  // Minizip unpacks no more than the stated size.
  require(info.uncompressed_size <= largest_part, "unpacks past the limit of 1 GiB");
  source_.context->require_memory(4 * info.uncompressed_size, "unpacking " + source_.name);
  require(unzOpenCurrentFile(file) == UNZ_OK);

  XmlParser parser(handlers);
  std::array<char, 1 << 15> buffer{};
  for (int count = 1; count > 0;) {
    source_.context->throw_if_stopped();
    count = unzReadCurrentFile(file, buffer.data(), buffer.size());
    require(count >= 0 && parser.feed(buffer.data(), count));
  }
  require(unzCloseCurrentFile(file) == UNZ_OK);
  return true;
}

}  // namespace fftcore::formats
