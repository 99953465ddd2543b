// What intmul replaces: GMP reads two files of decimal digits, multiplies, and prints.

#include <cstdio>

#include <gmpxx.h>

namespace {

bool read_number(const char* path, mpz_class& value) {
  std::FILE* file = std::fopen(path, "r");
  if (file == nullptr) return false;
  const bool read = mpz_inp_str(value.get_mpz_t(), file, 10) > 0;
  return std::fclose(file) == 0 && read;
}

}  // namespace

int main(int argc, char** argv) {
  mpz_class a;
  mpz_class b;
  if (argc != 3 || !read_number(argv[1], a) || !read_number(argv[2], b)) return 2;
  a *= b;
  return mpz_out_str(stdout, 10, a.get_mpz_t()) > 0 && std::putchar('\n') != EOF ? 0 : 2;
}
