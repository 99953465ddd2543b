# Two frames run the same commands: each defines what files.hpp, output.hpp, resources.hpp and
# terminal.hpp declare. Each is one unit, so that the first search compiles only its own.
if(NOT TARGET Boost::program_options)
  set(Boost_USE_STATIC_LIBS ON)
  find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)
endif()

function(fftcore_add_frame target)
  fftcore_add_door_library(${target}
    arguments.cpp command_line.cpp exercise.cpp help.cpp options.cpp run_words.cpp split_words.cpp
    ${ARGN})
  target_compile_definitions(${target} PRIVATE FFTCORE_VERSION="${PROJECT_VERSION}")
  target_link_libraries(${target} PRIVATE range-v3::range-v3)
endfunction()

fftcore_add_frame(fftcore_embedded embedded.cpp)
if(CMAKE_CROSSCOMPILING)
  target_link_libraries(fftcore_embedded PRIVATE Boost::program_options)
else()
  # Boost's archive cannot go into a shared object.
  find_library(PROGRAM_OPTIONS_SHARED boost_program_options HINTS ${Boost_DIR}/../.. REQUIRED)
  target_link_libraries(fftcore_embedded PRIVATE Boost::headers ${PROGRAM_OPTIONS_SHARED})
endif()

if(FFTCORE_BUILD_EXECUTABLES)
  fftcore_add_frame(fftcore_frame
    access.cpp completion.cpp control_groups.cpp disk.cpp failure.cpp files.cpp main.cpp manual.cpp
    memory_limits.cpp output.cpp replacement.cpp resources.cpp terminal.cpp)
  target_link_libraries(fftcore_frame PRIVATE Boost::program_options Threads::Threads)
  target_link_options(fftcore_frame INTERFACE LINKER:--as-needed LINKER:--gc-sections)
endif()
