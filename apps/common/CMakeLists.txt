set(Boost_USE_STATIC_LIBS ON)
find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)
find_package(Threads REQUIRED)

set(frame
  arguments.cpp chart.cpp command_line.cpp completion.cpp control_groups.cpp error.cpp escape.cpp
  help.cpp manual.cpp output.cpp program.cpp replacement.cpp resources.cpp terminal.cpp)
set(numbers
  collector.cpp expansion.cpp expression.cpp free_form.cpp layout.cpp lines.cpp numbers.cpp
  numeral.cpp plain_text.cpp polynomial.cpp print.cpp rows.cpp source.cpp)
add_library(fftcore_app_common STATIC ${frame} ${numbers})
fftcore_add_vector_sources(fftcore_app_common word_text.cpp)

# Two units, since the standard headers cost more than any one of these files.
set_source_files_properties(${frame} PROPERTIES UNITY_GROUP frame)
set_source_files_properties(${numbers} PROPERTIES UNITY_GROUP numbers)
set_target_properties(fftcore_app_common PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_compile_options(fftcore_app_common PRIVATE "$<$<CONFIG:Release>:-O2;-ftree-vectorize>")
set_source_files_properties(word_text.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)

fftcore_enable_warnings(fftcore_app_common)
target_include_directories(fftcore_app_common PUBLIC ${PROJECT_SOURCE_DIR}/apps)
target_compile_definitions(fftcore_app_common PRIVATE FFTCORE_VERSION="${PROJECT_VERSION}")
target_compile_options(fftcore_app_common PRIVATE -ffunction-sections -fdata-sections)
target_link_libraries(fftcore_app_common
  PUBLIC fftcore fmt::fmt range-v3::range-v3
  PRIVATE fftcore_highway Boost::program_options Threads::Threads)
target_link_options(fftcore_app_common INTERFACE LINKER:--as-needed LINKER:--gc-sections)

add_subdirectory(exercise)
