if(NOT FFTCORE_BUILD_APPS)
  return()
endif()

# Everything below the doors in one shared object, as a binding needs it. A name that is defined
# twice, or only by a program, fails the link.
get_property(layers GLOBAL PROPERTY FFTCORE_LAYERS)
set(archives ${layers} fftcore)
list(TRANSFORM archives REPLACE ".+" "$<TARGET_FILE:\\0>")
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(fftcore_whole SHARED ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(fftcore_whole PRIVATE
  -Wl,--whole-archive ${archives} -Wl,--no-whole-archive ${layers})
# Clang leaves a sanitizer's runtime to the executable.
target_link_options(fftcore_whole PRIVATE $<$<NOT:$<CONFIG:Sanitize>>:LINKER:--no-undefined>)
target_include_directories(fftcore_whole INTERFACE
  $<TARGET_PROPERTY:fftcore_exercises_search,INTERFACE_INCLUDE_DIRECTORIES>)

fftcore_add_suite(layers SOURCES exercises_test.cpp search_test.cpp LIBRARIES fftcore_whole)

set(reaches)
foreach(target fftcore_convolution ${layers})
  list(APPEND reaches "${target}=$<TARGET_PROPERTY:${target},SOURCE_DIR>=$<JOIN:$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>,=>")
endforeach()
list(TRANSFORM layers REPLACE ".+" "$<TARGET_FILE:\\0>")
add_test(NAME layers/rules
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/rules.py ${PROJECT_SOURCE_DIR}
          --nm ${CMAKE_NM} --archives ${layers} --reaches ${reaches})
set_tests_properties(layers/rules PROPERTIES LABELS release-only)
