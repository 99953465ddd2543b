fftcore_add_topic(platform SOURCES dispatch.cpp mutex.cpp parallel.cpp scratch.cpp stop.cpp)
