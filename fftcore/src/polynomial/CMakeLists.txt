fftcore_add_topic(polynomial
  SOURCES coefficients.cpp cyclic.cpp exact_ring.cpp floating.cpp forms.cpp modular_fft.cpp
          products.cpp rational_list.cpp sparse.cpp word_products.cpp word_ring.cpp
  VECTOR_SOURCES pointwise.cpp)
