if(NOT FFTCORE_BUILD_PYTHON)
  return()
endif()

function(fftcore_add_python_test name)
  add_test(NAME python/${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND Python::Interpreter -m pytest --quiet -p no:cacheprovider ${ARGN})
  set_tests_properties(python/${name} PROPERTIES ENVIRONMENT_MODIFICATION
    "${program_environment};PYTHONPATH=set:${PROJECT_BINARY_DIR}/python")
endfunction()

foreach(name convolution dask docs exercises library manners search)
  fftcore_add_python_test(${name} ${CMAKE_CURRENT_SOURCE_DIR}/test_${name}.py)
endforeach()
