if(NOT FFTCORE_BUILD_APPS OR NOT FFTCORE_BUILD_EXAMPLES)
  return()
endif()

file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
  ${PROJECT_SOURCE_DIR}/docs/*.md)
foreach(page README.md ${pages})
  file(STRINGS ${PROJECT_SOURCE_DIR}/${page} examples REGEX "^```console")
  if(examples)
    add_test(NAME ${page}
      COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_examples.py
              ${PROJECT_SOURCE_DIR} ${page})
    set_tests_properties(${page} PROPERTIES ENVIRONMENT_MODIFICATION "${program_environment}")
  endif()
  file(STRINGS ${PROJECT_SOURCE_DIR}/${page} snippets REGEX "^```cpp")
  if(snippets)
    add_test(NAME snippets/${page}
      COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_snippets.py
              ${PROJECT_SOURCE_DIR} ${page} ${CMAKE_CXX_COMPILER})
  endif()
endforeach()
