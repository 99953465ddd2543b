fftcore_add_topic(ntt SOURCES roots.cpp VECTOR_SOURCES kernels.cpp)
