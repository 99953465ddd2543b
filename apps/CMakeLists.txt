if(EMSCRIPTEN)
  set(FFTCORE_BUILD_EXECUTABLES OFF)
endif()
option(FFTCORE_BUILD_EXECUTABLES "Link each program as a process of its own" ON)

# Has a program write its own manual page or completion script, to be installed in `folder`.
function(fftcore_generate program kind file folder)
  set(path ${CMAKE_CURRENT_BINARY_DIR}/${kind}/${file})
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${kind})
  add_custom_command(TARGET ${program} POST_BUILD
    COMMAND ${program} --generate ${kind} > ${path} BYPRODUCTS ${path} VERBATIM)
  install(FILES ${path} DESTINATION ${folder})
endfunction()

set(FFTCORE_ZSH_COMPLETIONS ${CMAKE_INSTALL_DATADIR}/zsh/site-functions CACHE STRING
  "Where zsh completions are installed; Debian's packages use share/zsh/vendor-completions")

add_custom_target(programs)

# One unit of code above the layers, fit for an executable and for a shared object.
function(fftcore_add_door_library target)
  add_library(${target} STATIC EXCLUDE_FROM_ALL ${ARGN})
  fftcore_enable_warnings(${target})
  fftcore_compile_together(${target})
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON OPTIMIZE_DEPENDENCIES ON)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/apps)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>
    -fno-semantic-interposition -fvisibility-inlines-hidden -ffunction-sections -fdata-sections)
  target_link_libraries(${target} PUBLIC fftcore_exercises)
endfunction()

# fftcore_add_program(NAME [OPTIMIZE flag] SOURCES ... [LIBRARIES ...]) compiles a program's commands
# once, for bin/NAME and for fftcore_embedded.
function(fftcore_add_program name)
  cmake_parse_arguments(PARSE_ARGV 1 program "" "OPTIMIZE" "SOURCES;LIBRARIES")
  set(commands fftcore_${name}_program)
  fftcore_add_door_library(${commands} ${program_SOURCES})
  target_link_libraries(${commands} PUBLIC ${program_LIBRARIES})
  target_compile_options(${commands} PRIVATE $<$<CONFIG:Release>:${program_OPTIMIZE}>)
  target_compile_definitions(${commands} PRIVATE program_command=${name}_program)
  set_property(GLOBAL APPEND PROPERTY FFTCORE_EMBEDDED_PROGRAMS ${name})
  if(NOT FFTCORE_BUILD_EXECUTABLES)
    return()
  endif()

  add_executable(${name} ${PROJECT_SOURCE_DIR}/apps/frame/entry.cpp)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  target_compile_definitions(${name} PRIVATE program_command=${name}_program)
  target_link_libraries(${name} PRIVATE ${commands} fftcore_frame)
  add_dependencies(programs ${name})
  install(TARGETS ${name})
  if(NOT CMAKE_CROSSCOMPILING)
    fftcore_generate(${name} man ${name}.1 ${CMAKE_INSTALL_MANDIR}/man1)
    fftcore_generate(${name} bash ${name} ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
    fftcore_generate(${name} zsh _${name} ${FFTCORE_ZSH_COMPLETIONS})
  endif()
  set_property(GLOBAL APPEND PROPERTY FFTCORE_PROGRAMS ${name})
endfunction()

fftcore_add_subfolders()

get_property(programs GLOBAL PROPERTY FFTCORE_EMBEDDED_PROGRAMS)
list(TRANSFORM programs REPLACE ".+" "fftcore_\\0_program" OUTPUT_VARIABLE libraries)
list(TRANSFORM programs APPEND "_program()")
list(JOIN programs ", " tables)
target_link_libraries(fftcore_embedded PUBLIC ${libraries})
configure_file(frame/tables.hpp.in generated/frame/tables.hpp @ONLY)
target_include_directories(fftcore_embedded PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
