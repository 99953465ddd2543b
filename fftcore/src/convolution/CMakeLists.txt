fftcore_add_topic(convolution SOURCES integer_list.cpp)
