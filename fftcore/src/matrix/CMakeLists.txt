fftcore_add_topic(matrix SOURCES integer_product.cpp matrix.cpp power.cpp
  VECTOR_SOURCES kernels.cpp)
