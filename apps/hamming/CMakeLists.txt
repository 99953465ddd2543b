fftcore_add_program(hamming SOURCES main.cpp request.cpp LIBRARIES fftcore_topics_search)
