fftcore_add_topic(complex
  SOURCES bluestein.cpp fft.cpp four_step.cpp lane_transform.cpp roots.cpp wrapped_product.cpp
  VECTOR_SOURCES kernels.cpp)
