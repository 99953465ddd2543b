fftcore_add_suite(sumset EVERY_VECTOR_TARGET SOURCES pieces_test.cpp sums_test.cpp triples_test.cpp)
fftcore_add_transcripts(segments.t threesum.t)
fftcore_add_transcripts(RELEASE_ONLY memory.t)
