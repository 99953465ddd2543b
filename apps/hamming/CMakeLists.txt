fftcore_add_program(hamming SOURCES main.cpp LIBRARIES fftcore_topics_search)
