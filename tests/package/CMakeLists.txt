fftcore_add_transcripts(RELEASE_ONLY install.t)
