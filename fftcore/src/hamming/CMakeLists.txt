fftcore_add_topic(hamming
  SOURCES
    coding.cpp correlation.cpp edit_aligner.cpp edit_searcher.cpp edit_seeds.cpp hamming.cpp
    match_counter.cpp plan.cpp profiler.cpp searcher.cpp seed_index.cpp site_index.cpp
    symbol_classes.cpp
  VECTOR_SOURCES kernels.cpp)

# This pass gives GCC's masked loops two needless register copies for each counter.
set_source_files_properties(kernels.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-fno-tree-pre>)
