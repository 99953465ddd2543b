set(Boost_USE_STATIC_LIBS ON)
find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)
find_package(Threads REQUIRED)

add_library(fftcore_app_common STATIC
  arguments.cpp chart.cpp command_line.cpp control_groups.cpp error.cpp escape.cpp help.cpp
  output.cpp program.cpp replacement.cpp resources.cpp terminal.cpp plain_text.cpp source.cpp)
fftcore_enable_warnings(fftcore_app_common)
target_include_directories(fftcore_app_common PUBLIC ${PROJECT_SOURCE_DIR}/apps)
target_compile_definitions(fftcore_app_common PRIVATE FFTCORE_VERSION="${PROJECT_VERSION}")
target_compile_options(fftcore_app_common PRIVATE -ffunction-sections -fdata-sections)
target_link_libraries(fftcore_app_common
  PUBLIC fftcore fmt::fmt
  PRIVATE Boost::program_options Threads::Threads)
target_link_options(fftcore_app_common INTERFACE LINKER:--as-needed LINKER:--gc-sections)

# Nothing here is hot, and it compiles in half the time.
set_source_files_properties(
  arguments.cpp chart.cpp command_line.cpp control_groups.cpp help.cpp program.cpp
  PROPERTIES COMPILE_OPTIONS -O1)
