find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS unit_test_framework)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_program(CRAM NAMES cram3 cram REQUIRED)

add_library(fftcore_test_main OBJECT support/main.cpp)
target_include_directories(fftcore_test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(fftcore_test_main PUBLIC Boost::unit_test_framework fftcore fftcore_internal)

# fftcore_add_suite(NAME [EVERY_VECTOR_TARGET] SOURCES ... [LIBRARIES ...]) adds a Boost.Test
# program. The sanitizer builds run it on the widest vector target alone.
function(fftcore_add_suite name)
  cmake_parse_arguments(PARSE_ARGV 1 suite "EVERY_VECTOR_TARGET" "" "SOURCES;LIBRARIES")
  add_executable(${name}_tests ${suite_SOURCES})
  fftcore_enable_warnings(${name}_tests)
  fftcore_compile_together(${name}_tests)
  target_compile_options(${name}_tests PRIVATE -O1)
  target_link_libraries(${name}_tests PRIVATE fftcore_test_main ${suite_LIBRARIES})
  if(suite_EVERY_VECTOR_TARGET AND NOT CMAKE_BUILD_TYPE STREQUAL "Sanitize")
    foreach(cap avx512 avx2 scalar)
      add_test(NAME ${name}.${cap} COMMAND ${name}_tests)
      set_tests_properties(${name}.${cap} PROPERTIES SKIP_RETURN_CODE 77
        ENVIRONMENT "FFTCORE_SIMD=${cap};FFTCORE_TEST_TARGET=${cap}")
    endforeach()
  else()
    add_test(NAME ${name} COMMAND ${name}_tests)
  endif()
endfunction()

set(program_environment
  PATH=path_list_prepend:${PROJECT_BINARY_DIR}/bin
  PATH=path_list_prepend:${PROJECT_BINARY_DIR}/examples
  DATA=set:${PROJECT_SOURCE_DIR}/data
  SOURCE=set:${PROJECT_SOURCE_DIR}
  BUILD=set:${PROJECT_BINARY_DIR})

# fftcore_add_transcripts([RELEASE_ONLY] FILE.t ...) runs shell transcripts, in cram's format, on
# the real programs. $DATA is data/; $SOURCE and $BUILD are the trees. RELEASE_ONLY keeps them from
# the sanitizer builds.
function(fftcore_add_transcripts)
  if(NOT FFTCORE_BUILD_APPS)
    return()
  endif()
  cmake_parse_arguments(PARSE_ARGV 0 transcripts "RELEASE_ONLY" "" "")
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
  foreach(file IN LISTS transcripts_UNPARSED_ARGUMENTS)
    add_test(NAME ${folder}/${file}
      COMMAND ${CRAM} --shell=/bin/bash ${CMAKE_CURRENT_SOURCE_DIR}/${file})
    set_tests_properties(${folder}/${file} PROPERTIES
      ENVIRONMENT_MODIFICATION "${program_environment}")
    if(transcripts_RELEASE_ONLY)
      set_tests_properties(${folder}/${file} PROPERTIES LABELS release-only)
    endif()
  endforeach()
endfunction()

fftcore_add_subfolders()
