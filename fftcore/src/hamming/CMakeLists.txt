fftcore_add_topic(hamming
  SOURCES
    coding.cpp correlation.cpp hamming.cpp match_counter.cpp plan.cpp profiler.cpp searcher.cpp
    seed_index.cpp symbol_classes.cpp
  VECTOR_SOURCES kernels.cpp)
