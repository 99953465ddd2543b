if(NOT FFTCORE_BUILD_APPS)
  return()
endif()
fftcore_add_suite(common EVERY_VECTOR_TARGET
  SOURCES numbers_test.cpp support_test.cpp word_text_test.cpp
          ${PROJECT_SOURCE_DIR}/apps/frame/control_groups.cpp
  LIBRARIES fftcore_formats)
target_include_directories(common_tests PRIVATE ${PROJECT_SOURCE_DIR}/apps)
fftcore_add_transcripts(lists.t tables.t expressions.t options.t output.t manual.t)
fftcore_add_transcripts(RELEASE_ONLY limits.t)
