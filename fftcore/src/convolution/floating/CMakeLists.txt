fftcore_add_topic(floating SOURCES convolve.cpp methods.cpp VECTOR_SOURCES kernels.cpp)
