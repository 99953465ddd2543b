fftcore_add_program(segments SOURCES crossings.cpp figure.cpp main.cpp plot.cpp)
