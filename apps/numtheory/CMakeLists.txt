find_package(OpenSSL 3.0 REQUIRED COMPONENTS Crypto)

fftcore_add_program(numtheory
  SOURCES arithmetic.cpp candidates.cpp key_file.cpp main.cpp primes.cpp record.cpp rsa.cpp
  LIBRARIES OpenSSL::Crypto)
set_target_properties(numtheory PROPERTIES UNITY_BUILD ON)
