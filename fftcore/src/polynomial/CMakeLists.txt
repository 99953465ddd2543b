fftcore_add_topic(polynomial
  SOURCES floating.cpp products.cpp rational_list.cpp sparse.cpp word_products.cpp)
