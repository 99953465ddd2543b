find_package(Threads REQUIRED)
foreach(library isal lzma zstd utf8proc)
  find_library(${library}_LIBRARY ${library} REQUIRED)
  list(APPEND codecs ${${library}_LIBRARY})
endforeach()

add_library(hamming_input STATIC
  input/batch.cpp input/byte_stream.cpp input/decompression.cpp input/reader.cpp
  input/sequence_decoder.cpp input/symbols.cpp input/text_decoder.cpp input/transcoding.cpp
  input/unicode.cpp)
fftcore_enable_warnings(hamming_input)
fftcore_compile_together(hamming_input)
target_link_libraries(hamming_input PUBLIC fftcore_app_common PRIVATE ${codecs})

fftcore_add_program(hamming
  SOURCES
    matcher.cpp scan.cpp sequencer.cpp vocabulary.cpp patterns.cpp request.cpp main.cpp
    answer.cpp output/hit_formatter.cpp output/hits.cpp output/plot.cpp output/profiles.cpp
    output/spool.cpp exercise.cpp
  LIBRARIES hamming_input fftcore_app_exercise Threads::Threads)

target_compile_options(hamming PRIVATE $<$<CONFIG:Release>:-O2>)
target_compile_options(hamming_input PRIVATE $<$<CONFIG:Release>:-O2>)
