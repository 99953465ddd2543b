fftcore_add_program(matmul
  SOURCES exercise.cpp main.cpp problem.cpp solve.cpp
  LIBRARIES fftcore_app_algebra)
