if(FFTCORE_BUILD_APPS)
  fftcore_add_transcripts(polymul.t intmul.t)
endif()
