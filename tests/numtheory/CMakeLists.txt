fftcore_add_suite(numtheory SOURCES
  factor_test.cpp modular_test.cpp primality_test.cpp residue_test.cpp rsa_test.cpp stop_test.cpp
  word_test.cpp)
fftcore_add_transcripts(arithmetic.t primes.t residues.t rsa.t)
