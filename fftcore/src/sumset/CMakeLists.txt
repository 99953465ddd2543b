fftcore_add_topic(sumset
  SOURCES bit_set.cpp choice.cpp pair_search.cpp pair_sweep.cpp piece_plan.cpp pieces.cpp
          summands.cpp sums.cpp triples.cpp
  VECTOR_SOURCES kernels.cpp)
