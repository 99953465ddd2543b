# A program takes a library's archive where there is one, and so does not load it at start-up. A
# shared object cannot.
function(fftcore_find_libraries result)
  foreach(library IN LISTS ARGN)
    find_library(${library}_SHARED ${library} REQUIRED)
    find_library(${library}_ARCHIVE NAMES lib${library}.a ${library} REQUIRED)
    list(APPEND found
      $<IF:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>,${${library}_ARCHIVE},${${library}_SHARED}>)
  endforeach()
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# The page unpacks gzip alone, and refuses the other packings and workbooks by name.
if(EMSCRIPTEN)
  add_compile_definitions(FFTCORE_ONLY_GZIP)
  fftcore_find_libraries(unpackers isal)
  set(archive tables/no_archive.cpp)
else()
  fftcore_find_libraries(unpackers minizip z expat isal bz2 lzma zstd)
  set(archive tables/archive.cpp)
endif()
fftcore_add_layer(formats OPTIMIZE -O2 -ftree-vectorize
  SOURCES text/context.cpp text/error.cpp text/escape.cpp text/json.cpp text/plain_text.cpp
          text/source.cpp streams/byte_stream.cpp streams/decompression.cpp streams/sink.cpp
          streams/spool.cpp ${archive} tables/cells.cpp tables/delimited.cpp
          tables/workbook.cpp charts/chart.cpp
          numbers/collector.cpp numbers/containers.cpp numbers/digit_string.cpp
          numbers/displays.cpp numbers/elements.cpp numbers/expression.cpp numbers/functions.cpp
          numbers/integer_text.cpp numbers/integers.cpp numbers/layout.cpp numbers/lists.cpp
          numbers/matrix_market.cpp numbers/npy.cpp numbers/numbers.cpp numbers/numeral.cpp
          numbers/polynomial.cpp numbers/print.cpp numbers/rounding.cpp numbers/rows.cpp
          numbers/titles.cpp numbers/tokens.cpp
  LIBRARIES fftcore_for_layers PRIVATE fftcore_highway fmt::fmt-header-only nlohmann_json::nlohmann_json
                            ${unpackers})
fftcore_add_vector_sources(fftcore_formats numbers/word_text.cpp)
set_source_files_properties(numbers/word_text.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)

fftcore_find_libraries(unicode utf8proc)
fftcore_add_layer(sequences OPTIMIZE -O2
  SOURCES sequences/batch.cpp sequences/flat_decoder.cpp sequences/reader.cpp
          sequences/sequence_decoder.cpp sequences/survey.cpp sequences/symbols.cpp
          sequences/text_decoder.cpp sequences/two_bit.cpp
          streams/transcoding.cpp text/unicode.cpp
  LIBRARIES fftcore_formats PRIVATE ${unicode})
