fftcore_add_topic(algebra
  SOURCES coefficients.cpp exact_ring.cpp forms.cpp kept_products.cpp modular_fft.cpp
          product_plan.cpp word_ring.cpp
  VECTOR_SOURCES rows.cpp)
