if(NOT TARGET hamming)
  return()
endif()

fftcore_add_suite(hamming_readers SOURCES readers_test.cpp LIBRARIES fftcore_sequences)
fftcore_add_transcripts(alphabets.t files.t formats.t jobs.t sequence_files.t sheets.t)
fftcore_add_transcripts(RELEASE_ONLY genomes.t limits.t other_tools.t)

foreach(script random_jobs random_searches)
  add_test(NAME hamming_program/${script}
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/${script}.py $<TARGET_FILE:hamming>)
endforeach()
