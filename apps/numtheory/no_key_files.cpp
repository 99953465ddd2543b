// In place of key_file.cpp, where the commands run inside another program.

#include "numtheory/key_file.hpp"

namespace fftcore::app {
namespace {

[[noreturn]] void refuse_key_file() {
  throw Error("key files need the numtheory program itself; here, give the key's numbers");
}

}  // namespace

KeyFile parse_key_file(const Source& /*source*/) { refuse_key_file(); }

std::string private_pem(const RsaKey& /*key*/) { refuse_key_file(); }

}  // namespace fftcore::app
