fftcore_add_topic(series
  SOURCES counting.cpp elementary.cpp euclid.cpp growth.cpp lattice.cpp multimodular.cpp
          rational_gcd.cpp substitution.cpp)
# Its hot loops are the rings' kernels, and three rings make much code.
target_compile_options(fftcore_series PRIVATE $<$<NOT:$<CONFIG:Debug,Sanitize>>:-O2>)
