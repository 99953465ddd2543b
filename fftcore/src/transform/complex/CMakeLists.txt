fftcore_add_topic(complex
  SOURCES bluestein.cpp fft.cpp four_step.cpp lane_transform.cpp roots.cpp short_transform.cpp
    wrapped_product.cpp
  VECTOR_SOURCES kernels.cpp)
# A butterfly's chains are longer than the processor looks ahead, so GCC must interleave them.
set_source_files_properties(kernels.cpp PROPERTIES
  COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU>:-fschedule-insns;-fsched-pressure>")
