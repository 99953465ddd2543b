fftcore_add_program(polymul SOURCES main.cpp problem.cpp solve.cpp)
