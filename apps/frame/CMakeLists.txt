set(Boost_USE_STATIC_LIBS ON)
find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)

add_library(fftcore_frame STATIC
  access.cpp arguments.cpp command_line.cpp completion.cpp control_groups.cpp exercise.cpp failure.cpp
  files.cpp help.cpp main.cpp manual.cpp options.cpp output.cpp replacement.cpp resources.cpp
  terminal.cpp)
fftcore_enable_warnings(fftcore_frame)
fftcore_compile_together(fftcore_frame)
set_target_properties(fftcore_frame PROPERTIES OPTIMIZE_DEPENDENCIES ON)
target_include_directories(fftcore_frame PUBLIC ${PROJECT_SOURCE_DIR}/apps)
target_compile_definitions(fftcore_frame PRIVATE FFTCORE_VERSION="${PROJECT_VERSION}")
target_compile_options(fftcore_frame PRIVATE
  $<$<CONFIG:Release>:-O1> -ffunction-sections -fdata-sections)
target_link_libraries(fftcore_frame
  PUBLIC fftcore_exercises PRIVATE Boost::program_options range-v3::range-v3 Threads::Threads)
target_link_options(fftcore_frame INTERFACE LINKER:--as-needed LINKER:--gc-sections)
