fftcore_add_layer(search OPTIMIZE -O2
  SOURCES query/matcher.cpp query/vocabulary.cpp
          scan/describer.cpp scan/hits.cpp scan/products.cpp scan/records.cpp scan/scan.cpp
          scan/sequencer.cpp scan/sites.cpp
          printers/hits.cpp printers/plot.cpp printers/profiles.cpp
  LIBRARIES fftcore_requests PRIVATE Threads::Threads)

# These run once for each pattern or file, and compile faster with less care for speed.
fftcore_add_layer(requests OPTIMIZE -O1
  SOURCES query/alphabets.cpp query/oligos.cpp query/patterns.cpp query/request.cpp
          query/sheets.cpp
  LIBRARIES fftcore_sequences)
