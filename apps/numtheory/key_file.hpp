#pragma once

// RSA key files, through libcrypto.

#include <string>

#include <fftcore/numtheory.hpp>

#include "text/source.hpp"

namespace fftcore::app {

using namespace formats;

struct KeyFile {
  /// A public key has only n and e.
  RsaKey key;
  /// The public part as a SubjectPublicKeyInfo in PEM.
  std::string public_pem;
};

/// PKCS#1, PKCS#8 or SubjectPublicKeyInfo, in PEM or DER. Never asks for a passphrase.
KeyFile parse_key_file(const Source& source);

/// A whole key as PKCS#8 in PEM.
std::string private_pem(const RsaKey& key);

}  // namespace fftcore::app
