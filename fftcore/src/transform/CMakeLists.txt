fftcore_add_topic(transform SOURCES dispatch.cpp parallel.cpp scratch.cpp)
target_link_libraries(fftcore_transform PRIVATE OpenMP::OpenMP_CXX)
fftcore_add_subfolders()
