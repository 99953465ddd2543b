fftcore_add_program(threesum SOURCES main.cpp LIBRARIES fftcore_exercises_integers)
# It prints long lists itself.
target_compile_options(threesum PRIVATE $<$<CONFIG:Release>:-O2>)
