fftcore_add_topic(array SOURCES exact.cpp floating.cpp layout.cpp problem.cpp tiling.cpp)
