if(FFTCORE_BUILD_EXAMPLES)
  add_test(NAME examples
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/brute_force.py
            ${PROJECT_BINARY_DIR}/examples)
endif()
