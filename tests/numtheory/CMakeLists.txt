fftcore_add_suite(numtheory SOURCES factor_test.cpp modular_test.cpp primality_test.cpp rsa_test.cpp)
