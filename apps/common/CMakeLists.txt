set(Boost_USE_STATIC_LIBS ON)
find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)
find_package(Threads REQUIRED)

# These run once, and compile in half the time at -O1.
set(cold_sources
  arguments.cpp chart.cpp command_line.cpp control_groups.cpp error.cpp help.cpp program.cpp
  replacement.cpp resources.cpp terminal.cpp)
set(warm_sources
  collector.cpp escape.cpp expansion.cpp expression.cpp free_form.cpp layout.cpp lines.cpp
  numbers.cpp numeral.cpp polynomial.cpp print.cpp source.cpp)
add_library(fftcore_app_common STATIC
  ${cold_sources} ${warm_sources} output.cpp plain_text.cpp)
fftcore_add_vector_sources(fftcore_app_common word_text.cpp)
if(CMAKE_BUILD_TYPE STREQUAL Release AND NOT CMAKE_UNITY_BUILD)
  set_source_files_properties(${cold_sources} PROPERTIES COMPILE_OPTIONS -O1)
  set_source_files_properties(${warm_sources} PROPERTIES COMPILE_OPTIONS -O2)
endif()

fftcore_enable_warnings(fftcore_app_common)
target_include_directories(fftcore_app_common PUBLIC ${PROJECT_SOURCE_DIR}/apps)
target_compile_definitions(fftcore_app_common PRIVATE FFTCORE_VERSION="${PROJECT_VERSION}")
target_compile_options(fftcore_app_common PRIVATE -ffunction-sections -fdata-sections)
target_link_libraries(fftcore_app_common
  PUBLIC fftcore fmt::fmt
  PRIVATE fftcore_highway Boost::program_options Threads::Threads)
target_link_options(fftcore_app_common INTERFACE LINKER:--as-needed LINKER:--gc-sections)

add_subdirectory(exercise)
