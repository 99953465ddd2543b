fftcore_add_program(matmul
  SOURCES exercise.cpp main.cpp problem.cpp solve.cpp
  LIBRARIES fftcore_app_algebra)
set_target_properties(matmul PROPERTIES UNITY_BUILD ON)
