find_library(FFTW_LIBRARY fftw3 REQUIRED)
find_library(FFTW_LONG_LIBRARY fftw3l REQUIRED)
find_package(Threads REQUIRED)

fftcore_add_suite(fft EVERY_VECTOR_TARGET
  SOURCES convolution_test.cpp plans_test.cpp slice_test.cpp transform_test.cpp
  LIBRARIES ${FFTW_LIBRARY} ${FFTW_LONG_LIBRARY} Threads::Threads)

# A program of its own, since it replaces operator new.
fftcore_add_suite(fft_allocation EVERY_VECTOR_TARGET SOURCES allocation_test.cpp)
