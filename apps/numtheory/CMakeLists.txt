find_package(OpenSSL 3.0 REQUIRED COMPONENTS Crypto)

fftcore_add_program(numtheory
  SOURCES arithmetic.cpp candidates.cpp key_file.cpp main.cpp primes.cpp rsa.cpp
  LIBRARIES OpenSSL::Crypto fftcore_exercises_integers)
# It prints long lists itself.
target_compile_options(numtheory PRIVATE $<$<CONFIG:Release>:-O2>)
