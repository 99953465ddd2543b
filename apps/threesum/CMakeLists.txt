fftcore_add_program(threesum SOURCES answer.cpp main.cpp question.cpp)
