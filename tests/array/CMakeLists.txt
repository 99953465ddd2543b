fftcore_add_suite(array EVERY_VECTOR_TARGET SOURCES checks_test.cpp values_test.cpp)
