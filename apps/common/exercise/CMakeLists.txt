# --explain and --check. Only the programs that do algebra need the second library.
add_library(fftcore_app_exercise STATIC
  exercise.cpp json.cpp latex.cpp list_check.cpp render.cpp tally_check.cpp)
target_link_libraries(fftcore_app_exercise
  PUBLIC fftcore_textbook fftcore_app_common PRIVATE nlohmann_json::nlohmann_json)
add_library(fftcore_app_algebra STATIC algebra.cpp)
target_link_libraries(fftcore_app_algebra PUBLIC fftcore_textbook_algebra fftcore_app_exercise)

foreach(library fftcore_app_exercise fftcore_app_algebra)
  fftcore_enable_warnings(${library})
  fftcore_compile_together(${library})
  target_compile_options(${library} PRIVATE $<$<CONFIG:Release>:-O1> -ffunction-sections)
endforeach()
