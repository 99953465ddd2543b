if(NOT FFTCORE_BUILD_APPS)
  return()
endif()
fftcore_add_transcripts(grammar.t displays.t containers.t answers.t digits.t)
fftcore_add_transcripts(RELEASE_ONLY unpacking.t process.t)

# The first Python on the path may not be the one that the system's packages serve.
function(has_scientific_packages result python)
  execute_process(COMMAND ${python} -c "import numpy, openpyxl, pandas, scipy, sympy"
    RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
  if(NOT status EQUAL 0)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
find_program(SCIENTIFIC_PYTHON python3 VALIDATOR has_scientific_packages)

add_test(NAME reading/printed
  COMMAND ${SCIENTIFIC_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/printed.py ${PROJECT_BINARY_DIR}/bin)
add_test(NAME reading/explained
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/explained.py ${PROJECT_BINARY_DIR}/bin)
set_tests_properties(reading/printed reading/explained PROPERTIES LABELS release-only)
