find_package(OpenSSL 3.0 REQUIRED COMPONENTS Crypto)

fftcore_add_program(numtheory
  SOURCES arithmetic.cpp candidates.cpp key_file.cpp main.cpp primes.cpp rsa.cpp
  LIBRARIES OpenSSL::Crypto fftcore_topics_integers)
