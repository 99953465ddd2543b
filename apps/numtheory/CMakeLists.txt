find_package(OpenSSL 3.0 REQUIRED COMPONENTS Crypto)

fftcore_add_program(numtheory
  SOURCES arithmetic.cpp candidates.cpp key_file.cpp main.cpp primes.cpp record.cpp rsa.cpp
          arithmetic_exercise.cpp prime_exercise.cpp
  LIBRARIES OpenSSL::Crypto fftcore_textbook_integers fftcore_app_exercise)
