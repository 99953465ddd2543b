if(NOT FFTCORE_BUILD_FUZZERS)
  return()
endif()

# Each NAME.cpp is the libFuzzer target fuzz_NAME.
add_custom_target(fuzzers)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(fuzz_${name} ${source})
  fftcore_enable_warnings(fuzz_${name})
  target_include_directories(fuzz_${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${name} PRIVATE
    $<IF:$<STREQUAL:${name},hamming_readers>,fftcore_sequences,fftcore_exercises>)
  add_dependencies(fuzzers fuzz_${name})
endforeach()
