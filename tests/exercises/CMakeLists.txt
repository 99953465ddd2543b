if(NOT FFTCORE_BUILD_APPS)
  return()
endif()

fftcore_add_suite(textbook SOURCES residue_twins_test.cpp series_twins_test.cpp twins_test.cpp
  LIBRARIES fftcore_exercises_algebra fftcore_exercises_integers fftcore_exercises_numtheory
            fftcore_exercises_search)
fftcore_add_transcripts(check.t explain.t powers.t questions.t table.t)

add_test(NAME exercises/steps
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/steps.py ${PROJECT_BINARY_DIR}/bin)
