fftcore_add_program(matmul SOURCES main.cpp LIBRARIES fftcore_topics_algebra)
