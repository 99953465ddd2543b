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

# fftcore_add_program(NAME SOURCES ... [LIBRARIES ...]) builds and installs bin/NAME.
function(fftcore_add_program name)
  cmake_parse_arguments(PARSE_ARGV 1 program "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${program_SOURCES})
  fftcore_enable_warnings(${name})
  fftcore_compile_together(${name})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  target_link_libraries(${name} PRIVATE ${program_LIBRARIES} fftcore_frame)
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  install(TARGETS ${name})
  if(NOT CMAKE_CROSSCOMPILING)
    fftcore_generate(${name} man ${name}.1 ${CMAKE_INSTALL_MANDIR}/man1)
    fftcore_generate(${name} bash ${name} ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
    fftcore_generate(${name} zsh _${name} ${FFTCORE_ZSH_COMPLETIONS})
  endif()
  set_property(GLOBAL APPEND PROPERTY FFTCORE_PROGRAMS ${name})
endfunction()

fftcore_add_subfolders()
