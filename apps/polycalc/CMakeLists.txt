fftcore_add_program(polycalc
  SOURCES exercise.cpp main.cpp problem.cpp room.cpp solve.cpp
  LIBRARIES fftcore_app_algebra)
