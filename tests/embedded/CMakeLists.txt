if(FFTCORE_BUILD_APPS)
  fftcore_add_suite(embedded SOURCES embedded_test.cpp LIBRARIES fftcore_embedded Threads::Threads)
endif()
