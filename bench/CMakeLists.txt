# Each modules/NAME.cpp is loaded by a suite as harness.module("NAME"). Only the peers that a module
# calls stay linked.
find_library(NTL_LIBRARY ntl REQUIRED)
find_library(FFTW_LIBRARY fftw3 REQUIRED)
find_library(FFTW_LONG_LIBRARY fftw3l REQUIRED)

add_custom_target(bench)
get_property(programs GLOBAL PROPERTY FFTCORE_PROGRAMS)
if(programs)
  add_dependencies(bench ${programs})
endif()

file(GLOB sources CONFIGURE_DEPENDS modules/*.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_library(bench_${name} MODULE EXCLUDE_FROM_ALL ${source})
  fftcore_enable_warnings(bench_${name})
  set_target_properties(bench_${name} PROPERTIES PREFIX "" OUTPUT_NAME ${name})
  target_include_directories(bench_${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_options(bench_${name} PRIVATE LINKER:--as-needed LINKER:--exclude-libs,ALL)
  target_link_libraries(bench_${name} PRIVATE
    fftcore fftcore_highway ${NTL_LIBRARY} ${FFTW_LIBRARY} ${FFTW_LONG_LIBRARY} ${CMAKE_DL_LIBS})
  add_dependencies(bench bench_${name})
endforeach()
target_link_libraries(bench_contest PRIVATE fftcore_contest)
add_dependencies(bench examples)

add_executable(gmp_intmul EXCLUDE_FROM_ALL peers/gmp_intmul.cpp)
fftcore_enable_warnings(gmp_intmul)
target_link_libraries(gmp_intmul PRIVATE fftcore)
target_link_options(gmp_intmul PRIVATE LINKER:--as-needed)
add_dependencies(bench gmp_intmul)
