fftcore_add_topic(polynomial SOURCES products.cpp rational_list.cpp sparse.cpp)
