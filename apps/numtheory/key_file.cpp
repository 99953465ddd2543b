#include "numtheory/key_file.hpp"

#include <openssl/core_names.h>
#include <openssl/decoder.h>
#include <openssl/evp.h>
#include <openssl/param_build.h>
#include <openssl/pem.h>

#include <memory>
#include <vector>

#include "text/ascii.hpp"
#include "text/error.hpp"
#include "text/plain_text.hpp"

namespace fftcore::app {
namespace {

constexpr std::size_t largest_key_file = std::size_t{1} << 20;

void require_success(bool succeeded) {
  if (!succeeded) throw Error("libcrypto failed to handle the key");
}

template <class T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

template <class T>
Owned<T> own(T* pointer, void (*release)(T*)) {
  require_success(pointer != nullptr);
  return {pointer, release};
}

Owned<BIGNUM> to_bignum(const mpz_class& value) {
  BIGNUM* number = nullptr;
  BN_hex2bn(&number, value.get_str(16).c_str());
  return own(number, BN_clear_free);
}

/// 0 if the key has no such part.
mpz_class key_part(const EVP_PKEY& key, const char* name) {
  BIGNUM* number = nullptr;
  if (EVP_PKEY_get_bn_param(&key, name, &number) != 1) return 0;
  const auto owner = own(number, BN_clear_free);
  std::vector<unsigned char> bytes(BN_num_bytes(number));
  BN_bn2bin(number, bytes.data());
  mpz_class value;
  mpz_import(value.get_mpz_t(), bytes.size(), 1, 1, 0, 0, bytes.data());
  return value;
}

template <class Write>
std::string written_by(Write&& write) {
  const auto memory = own(BIO_new(BIO_s_mem()), BIO_free_all);
  require_success(write(memory.get()) == 1);
  char* text = nullptr;
  const long size = BIO_get_mem_data(memory.get(), &text);
  return {text, static_cast<std::size_t>(size)};
}

/// Null unless the bytes start with a key. Sets `locked` if they start with an encrypted one.
Owned<EVP_PKEY> decode_key(std::string_view bytes, bool& locked) {
  EVP_PKEY* key = nullptr;
  const auto decoder =
      own(OSSL_DECODER_CTX_new_for_pkey(&key, nullptr, nullptr, nullptr, 0, nullptr, nullptr),
          OSSL_DECODER_CTX_free);
  // A public PKCS#1 key in DER is two integers, as Diffie–Hellman parameters are: ask for RSA
  // first.
  const auto rsa_decoder =
      own(OSSL_DECODER_CTX_new_for_pkey(&key, nullptr, nullptr, "RSA", 0, nullptr, nullptr),
          OSSL_DECODER_CTX_free);
  const auto decline = [](char*, int, int, void* asked) {
    *static_cast<bool*>(asked) = true;
    return -1;
  };
  for (OSSL_DECODER_CTX* context : {rsa_decoder.get(), decoder.get()}) {
    OSSL_DECODER_CTX_set_pem_password_cb(context, decline, &locked);
    const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
    std::size_t size = bytes.size();
    if (size != 0 && OSSL_DECODER_from_data(context, &data, &size) == 1) break;
  }
  return {key, EVP_PKEY_free};
}

/// The first PEM block that holds a key, as an editor or a mail may have re-encoded and indented
/// it.
std::string first_pem_key(const Source& source) {
  const Source plain = plain_text(source);
  std::string block;
  for (std::string_view rest = plain.text; !rest.empty(); take(rest, "\n")) {
    const std::string_view line = trim(take_while(rest, [](char c) { return c != '\n'; }));
    const bool opens = line.starts_with("-----BEGIN ") && line.ends_with("KEY-----");
    // The one empty line that PEM allows is the one after an encrypted key's headers.
    if ((block.empty() && !opens) || line.empty()) continue;
    block.append(line).append(line.starts_with("DEK-Info:") ? "\n\n" : "\n");
    if (line.starts_with("-----END ")) break;
  }
  return block;
}

}  // namespace

KeyFile parse_key_file(const Source& source) {
  const Location where{source.name};
  if (source.text.size() > largest_key_file) throw Error(where, "too large for a key: over 1 MiB");
  bool locked = false;
  Owned<EVP_PKEY> key = decode_key(source.text, locked);
  if (!key && !locked) key = decode_key(first_pem_key(source), locked);
  if (!key && locked) {
    throw Error(where, "the key is encrypted; unlock it with openssl pkey -in FILE -out PLAIN.pem");
  }
  if (!key) throw Error(where, "not a key in PKCS#1, PKCS#8 or public form, as PEM or DER");
  if (EVP_PKEY_is_a(key.get(), "RSA") != 1 && EVP_PKEY_is_a(key.get(), "RSA-PSS") != 1) {
    const char* type = EVP_PKEY_get0_type_name(key.get());
    throw Error(where,
                std::string("the key is ") + (type != nullptr ? type : "unknown") + ", not RSA");
  }
  return {{.n = key_part(*key, OSSL_PKEY_PARAM_RSA_N),
           .e = key_part(*key, OSSL_PKEY_PARAM_RSA_E),
           .d = key_part(*key, OSSL_PKEY_PARAM_RSA_D),
           .p = key_part(*key, OSSL_PKEY_PARAM_RSA_FACTOR1),
           .q = key_part(*key, OSSL_PKEY_PARAM_RSA_FACTOR2)},
          written_by([&](BIO* out) { return PEM_write_bio_PUBKEY(out, key.get()); })};
}

std::string private_pem(const RsaKey& key) {
  const std::pair<const char*, Owned<BIGNUM>> parts[] = {
      {OSSL_PKEY_PARAM_RSA_N, to_bignum(key.n)},
      {OSSL_PKEY_PARAM_RSA_E, to_bignum(key.e)},
      {OSSL_PKEY_PARAM_RSA_D, to_bignum(key.d)},
      {OSSL_PKEY_PARAM_RSA_FACTOR1, to_bignum(key.p)},
      {OSSL_PKEY_PARAM_RSA_FACTOR2, to_bignum(key.q)},
      {OSSL_PKEY_PARAM_RSA_EXPONENT1, to_bignum(key.d % (key.p - 1))},
      {OSSL_PKEY_PARAM_RSA_EXPONENT2, to_bignum(key.d % (key.q - 1))},
      {OSSL_PKEY_PARAM_RSA_COEFFICIENT1, to_bignum(inverse_mod(key.q, key.p))}};
  const auto builder = own(OSSL_PARAM_BLD_new(), OSSL_PARAM_BLD_free);
  for (const auto& [name, value] : parts) {
    require_success(OSSL_PARAM_BLD_push_BN(builder.get(), name, value.get()) == 1);
  }
  const auto parameters = own(OSSL_PARAM_BLD_to_param(builder.get()), OSSL_PARAM_free);
  const auto context = own(EVP_PKEY_CTX_new_from_name(nullptr, "RSA", nullptr), EVP_PKEY_CTX_free);
  EVP_PKEY* built = nullptr;
  require_success(EVP_PKEY_fromdata_init(context.get()) == 1);
  EVP_PKEY_fromdata(context.get(), &built, EVP_PKEY_KEYPAIR, parameters.get());
  const auto owner = own(built, EVP_PKEY_free);
  return written_by([&](BIO* out) {
    return PEM_write_bio_PKCS8PrivateKey(out, built, nullptr, nullptr, 0, nullptr, nullptr);
  });
}

}  // namespace fftcore::app
