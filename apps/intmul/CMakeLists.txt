fftcore_add_program(intmul
  SOURCES exercise.cpp main.cpp methods.cpp operand.cpp
  LIBRARIES fftcore_textbook_algebra fftcore_app_exercise)
