# The methods as taught. They are no part of the installed library: each program links the part
# that it explains, and nothing else builds them.
if(NOT FFTCORE_BUILD_APPS)
  return()
endif()

function(fftcore_add_textbook name)
  cmake_parse_arguments(PARSE_ARGV 1 part "" "" "SOURCES;LIBRARIES")
  add_library(${name} STATIC EXCLUDE_FROM_ALL ${part_SOURCES})
  fftcore_enable_warnings(${name})
  fftcore_compile_together(${name})
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1> -ffunction-sections)
  target_include_directories(${name} PUBLIC include)
  target_link_libraries(${name} PUBLIC ${part_LIBRARIES})
endfunction()

fftcore_add_textbook(fftcore_textbook SOURCES hamming.cpp steps.cpp)
fftcore_add_textbook(fftcore_textbook_integers
  SOURCES euclid.cpp primes.cpp rsa.cpp sumset.cpp
  LIBRARIES fftcore_textbook GMP::gmpxx)
fftcore_add_textbook(fftcore_textbook_algebra
  SOURCES digits.cpp fft.cpp integer.cpp interpolation.cpp matrix.cpp polynomial.cpp product.cpp
          value.cpp value_text.cpp
  LIBRARIES fftcore_textbook GMP::gmpxx)
