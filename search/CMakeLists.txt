fftcore_add_layer(search OPTIMIZE -O2
  SOURCES query/matcher.cpp query/patterns.cpp query/vocabulary.cpp
          scan/describer.cpp scan/hits.cpp scan/scan.cpp scan/sequencer.cpp
          printers/hits.cpp printers/plot.cpp printers/profiles.cpp
  LIBRARIES fftcore_sequences PRIVATE Threads::Threads)
