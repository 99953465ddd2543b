fftcore_add_program(matmul SOURCES main.cpp problem.cpp solve.cpp)
set_target_properties(matmul PROPERTIES UNITY_BUILD ON)
