find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(range-v3 REQUIRED)

# fftcore_add_program(NAME SOURCES ... [LIBRARIES ...]) builds and installs bin/NAME.
function(fftcore_add_program name)
  cmake_parse_arguments(PARSE_ARGV 1 program "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${program_SOURCES})
  fftcore_enable_warnings(${name})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  target_link_libraries(${name} PRIVATE ${program_LIBRARIES} fftcore_app_common)
  install(TARGETS ${name})
  set_property(GLOBAL APPEND PROPERTY FFTCORE_PROGRAMS ${name})
endfunction()

fftcore_add_subfolders()
