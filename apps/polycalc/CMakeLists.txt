fftcore_add_program(polycalc SOURCES main.cpp problem.cpp room.cpp solve.cpp)
set_target_properties(polycalc PROPERTIES UNITY_BUILD ON)
