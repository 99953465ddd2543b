fftcore_add_suite(algebra EVERY_VECTOR_TARGET SOURCES
  exact_test.cpp matrix_power_test.cpp matrix_test.cpp modular_test.cpp)
fftcore_add_transcripts(matmul.t polycalc.t series.t series_input.t)
