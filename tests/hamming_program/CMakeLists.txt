if(NOT TARGET hamming)
  return()
endif()

fftcore_add_suite(hamming_readers SOURCES readers_test.cpp LIBRARIES fftcore_sequences)
fftcore_add_transcripts(alphabets.t files.t formats.t)
fftcore_add_transcripts(RELEASE_ONLY genomes.t limits.t)

add_test(NAME hamming_program/random_searches
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/random_searches.py $<TARGET_FILE:hamming>)
