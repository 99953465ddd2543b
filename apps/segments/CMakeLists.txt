fftcore_add_program(segments
  SOURCES crossings.cpp exercise.cpp figure.cpp main.cpp plot.cpp
  LIBRARIES fftcore_textbook_integers fftcore_app_exercise)
