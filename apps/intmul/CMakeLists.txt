fftcore_add_program(intmul SOURCES main.cpp operand.cpp)
