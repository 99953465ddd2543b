fftcore_add_program(threesum
  SOURCES answer.cpp exercise.cpp main.cpp question.cpp
  LIBRARIES fftcore_textbook_integers fftcore_app_exercise)
