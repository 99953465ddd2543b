fftcore_add_suite(hamming EVERY_VECTOR_TARGET SOURCES profile_test.cpp search_test.cpp)
