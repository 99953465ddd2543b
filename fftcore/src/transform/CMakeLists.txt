fftcore_add_subfolders()
