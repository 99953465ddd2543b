fftcore_add_topic(platform SOURCES dispatch.cpp parallel.cpp scratch.cpp)
target_link_libraries(fftcore_platform PRIVATE OpenMP::OpenMP_CXX)
