fftcore_add_suite(hamming EVERY_VECTOR_TARGET SOURCES edits_test.cpp profile_test.cpp search_test.cpp)
