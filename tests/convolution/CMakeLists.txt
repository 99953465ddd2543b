fftcore_add_suite(convolution EVERY_VECTOR_TARGET SOURCES
  block_convolver_test.cpp crt_test.cpp integer_list_test.cpp integer_test.cpp modular_test.cpp
  residue_test.cpp slice_test.cpp wide_range_test.cpp word_test.cpp)
