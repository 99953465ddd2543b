fftcore_add_program(segments SOURCES main.cpp LIBRARIES fftcore_exercises_integers)
# It prints long lists itself.
target_compile_options(segments PRIVATE $<$<CONFIG:Release>:-O2>)
