fftcore_add_suite(products SOURCES products_test.cpp shaped_product_test.cpp
  sparse_test.cpp word_products_test.cpp)
