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
  cb0fe5afc61f734fd434330d120648277211132db6e0ca8830ff2a639392ce49)
fftcore_add_released_program(contest_0_1_0 fftcore_contest
  5c138a24e2253deb92b7a43c5fe84d75547436306b09e3921a4d9edb63a391b3)
