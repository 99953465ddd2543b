fftcore_add_topic(floating
  SOURCES convolve.cpp extremes.cpp methods.cpp planner.cpp prepared.cpp schoolbook.cpp
  VECTOR_SOURCES kernels.cpp)
# GCC would keep the filter's overlapping loads in registers, and spill its sums instead.
set_source_files_properties(kernels.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-fno-predictive-commoning>)
