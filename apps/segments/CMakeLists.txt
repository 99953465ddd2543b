# It prints long lists itself.
fftcore_add_program(segments OPTIMIZE -O2 SOURCES main.cpp LIBRARIES fftcore_exercises_integers)
