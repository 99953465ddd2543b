# Programs written against a release. They never change: if one stops compiling without warnings, or
# fails, it is the library that needs mending. A later release adds files of its own.
function(fftcore_add_released_program name library sha256)
  add_executable(${name} ${name}.cpp)
  fftcore_enable_warnings(${name})
  target_compile_options(${name} PRIVATE -O0)
  target_link_libraries(${name} PRIVATE ${library})
  add_test(NAME released/${name} COMMAND ${name})
  add_test(NAME released/${name}_is_unchanged
    COMMAND ${CMAKE_COMMAND} -E sha256sum ${CMAKE_CURRENT_SOURCE_DIR}/${name}.cpp)
  set_tests_properties(released/${name}_is_unchanged PROPERTIES PASS_REGULAR_EXPRESSION ^${sha256})
endfunction()

fftcore_add_released_program(library_0_1_0 fftcore::fftcore
  db2d9c17f73c015b122941a8d67bcf7a826e032c1f17400d443f6c01cd987b1e)
fftcore_add_released_program(contest_0_1_0 fftcore_contest
  5c138a24e2253deb92b7a43c5fe84d75547436306b09e3921a4d9edb63a391b3)
