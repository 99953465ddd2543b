fftcore_add_suite(contest SOURCES header_test.cpp io_test.cpp modint_test.cpp topics_test.cpp
  LIBRARIES fftcore_contest)

add_test(NAME contest/current
  COMMAND ${Python3_EXECUTABLE} ${PROJECT_SOURCE_DIR}/contest/generate.py --check)

if(FFTCORE_BUILD_EXAMPLES)
  fftcore_add_transcripts(RELEASE_ONLY judge.t)
endif()
