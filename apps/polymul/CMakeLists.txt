fftcore_add_program(polymul SOURCES exercise.cpp main.cpp problem.cpp solve.cpp LIBRARIES fftcore_app_algebra)
