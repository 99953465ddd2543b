find_package(Threads REQUIRED)
find_path(HIGHWAY_INCLUDE_DIR hwy/highway.h REQUIRED)

add_library(fftcore STATIC)
add_library(fftcore::fftcore ALIAS fftcore)
target_compile_features(fftcore PUBLIC cxx_std_20)
target_include_directories(fftcore PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(fftcore PUBLIC GMP::gmpxx PRIVATE Threads::Threads)

# Highway's headers alone: platform/dispatch.hpp picks the target, so libhwy is never loaded.
add_library(fftcore_highway INTERFACE)
target_include_directories(fftcore_highway SYSTEM INTERFACE ${HIGHWAY_INCLUDE_DIR})
# The second definition keeps Arm to plain NEON: Highway would otherwise ask for the crypto extension.
target_compile_definitions(fftcore_highway INTERFACE
  HWY_IS_DEBUG_BUILD=0
  TOOLCHAIN_MISS_SYS_AUXV_H
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SSE4|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")

# The private headers, for the topics and their tests.
add_library(fftcore_internal INTERFACE)
target_include_directories(fftcore_internal INTERFACE include src)
target_link_libraries(fftcore_internal INTERFACE fftcore_highway GMP::gmpxx)

# fftcore_add_topic(NAME SOURCES ... [VECTOR_SOURCES ...]) compiles one folder into the library.
function(fftcore_add_topic name)
  cmake_parse_arguments(PARSE_ARGV 1 topic "" "" "SOURCES;VECTOR_SOURCES")
  add_library(fftcore_${name} OBJECT ${topic_SOURCES})
  fftcore_add_vector_sources(fftcore_${name} ${topic_VECTOR_SOURCES})
  fftcore_enable_warnings(fftcore_${name})
  fftcore_compile_together(fftcore_${name})
  set_target_properties(fftcore_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(fftcore_${name} PRIVATE -fno-semantic-interposition -ffunction-sections)
  # A project that fetches us and names no build type still wants a fast library.
  target_compile_options(fftcore_${name} PRIVATE $<$<CONFIG:>:-O3> $<$<CONFIG:Sanitize>:-O1>)
  target_link_libraries(fftcore_${name} PRIVATE fftcore_internal)
  target_sources(fftcore PRIVATE $<TARGET_OBJECTS:fftcore_${name}>)
endfunction()

add_subdirectory(src)
