fftcore_add_topic(integer SOURCES decimal.cpp multiply.cpp)
