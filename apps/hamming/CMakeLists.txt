fftcore_add_program(hamming SOURCES main.cpp request.cpp LIBRARIES fftcore_exercises_search)
if(NOT FFTCORE_BUILD_EXECUTABLES)
  return()
endif()

# Binding the C++ library's symbols at start-up would take a fifth of a search of one genome.
target_link_options(hamming PRIVATE $<$<CONFIG:Release>:-static-libstdc++ -static-libgcc>)
set_target_properties(hamming PROPERTIES ONLY_SEARCHES ON)
