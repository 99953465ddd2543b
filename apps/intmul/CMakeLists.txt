fftcore_add_program(intmul SOURCES main.cpp LIBRARIES fftcore_topics_algebra)
