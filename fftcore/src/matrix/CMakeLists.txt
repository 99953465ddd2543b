fftcore_add_topic(matrix SOURCES integer_product.cpp matrix.cpp VECTOR_SOURCES kernels.cpp)
