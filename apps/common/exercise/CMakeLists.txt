# --explain and --check. Only the programs that do algebra need the second library.
add_library(fftcore_app_exercise STATIC
  exercise.cpp latex.cpp list_check.cpp render.cpp tally_check.cpp)
target_link_libraries(fftcore_app_exercise PUBLIC fftcore_textbook fftcore_app_common)
add_library(fftcore_app_algebra STATIC algebra.cpp)
target_link_libraries(fftcore_app_algebra PUBLIC fftcore_textbook_algebra fftcore_app_exercise)

foreach(library fftcore_app_exercise fftcore_app_algebra)
  fftcore_enable_warnings(${library})
  set_target_properties(${library} PROPERTIES UNITY_BUILD ON)
  target_compile_options(${library} PRIVATE -O1 -ffunction-sections)
endforeach()
