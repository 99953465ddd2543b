fftcore_add_suite(series EVERY_VECTOR_TARGET SOURCES
  counting_test.cpp euclid_test.cpp kept_products_test.cpp rational_test.cpp series_test.cpp)
