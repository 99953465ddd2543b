# Archives where there are any, so that a run which reads no spreadsheet loads nothing for one.
foreach(library minizip z expat)
  find_library(${library}_LIBRARY NAMES lib${library}.a ${library} REQUIRED)
  list(APPEND workbook_libraries ${${library}_LIBRARY})
endforeach()

fftcore_add_layer(formats OPTIMIZE -O2 -ftree-vectorize
  SOURCES text/context.cpp text/error.cpp text/escape.cpp text/json.cpp text/plain_text.cpp
          text/source.cpp streams/byte_stream.cpp streams/sink.cpp streams/spool.cpp
          tables/archive.cpp tables/cells.cpp tables/delimited.cpp tables/workbook.cpp
          charts/chart.cpp
          numbers/collector.cpp numbers/digit_string.cpp numbers/expression.cpp
          numbers/free_form.cpp numbers/integers.cpp numbers/layout.cpp numbers/numbers.cpp
          numbers/numeral.cpp numbers/polynomial.cpp numbers/print.cpp numbers/rows.cpp
          numbers/integer_text.cpp numbers/titles.cpp
  LIBRARIES fftcore PRIVATE fftcore_highway fmt::fmt-header-only nlohmann_json::nlohmann_json
                            ${workbook_libraries})
# Hiding their names lets those archives be part of a shared object.
target_link_options(fftcore_formats INTERFACE LINKER:--exclude-libs=libminizip.a:libz.a:libexpat.a)
fftcore_add_vector_sources(fftcore_formats numbers/word_text.cpp)
set_source_files_properties(numbers/word_text.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)

# Apart, because loading the codecs is start-up time that only a search should pay.
# A program takes their archives where there are any; a shared object cannot.
foreach(library isal bz2 lzma zstd utf8proc)
  find_library(${library}_LIBRARY ${library} REQUIRED)
  find_library(${library}_ARCHIVE NAMES lib${library}.a ${library} REQUIRED)
  list(APPEND codecs
    $<IF:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>,${${library}_ARCHIVE},${${library}_LIBRARY}>)
endforeach()
fftcore_add_layer(sequences OPTIMIZE -O2
  SOURCES sequences/batch.cpp sequences/flat_decoder.cpp sequences/reader.cpp
          sequences/sequence_decoder.cpp sequences/survey.cpp sequences/symbols.cpp
          sequences/text_decoder.cpp sequences/two_bit.cpp streams/decompression.cpp
          streams/transcoding.cpp text/unicode.cpp
  LIBRARIES fftcore_formats PRIVATE ${codecs})
