fftcore_add_topic(ntt SOURCES roots.cpp VECTOR_SOURCES kernels.cpp)

# GCC's reassociation undoes the sharing of sums in a butterfly.
target_compile_options(fftcore_ntt PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-tree-reassoc>)
